// Ignores the second click of a double click on a form's button. By then the next page may have put another one there.

document.addEventListener("click", (event) => {
  if (event.detail > 1 && event.target.closest("form[method=post] button")) event.preventDefault();
});
