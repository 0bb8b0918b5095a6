@import gg.jte.Content
@param String title
@param Content content
@param String root = ""
@param String current = ""
@param String script = ""
@param String style = ""
@param boolean linksToClass = false
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>${title} · Froggy</title>
  <link rel="icon" href="${root}assets/frog.svg">
  <link rel="stylesheet" href="${root}assets/bootstrap.min.css">
  <link rel="stylesheet" href="${root}assets/froggy.css">
  @if(!style.isEmpty())
    <link rel="stylesheet" href="${root}assets/${style}">
  @endif
  <script type="module" src="${root}assets/clicks.js" data-live-only></script>
  @if(!script.isEmpty())
    <script type="module" src="${root}assets/${script}" data-live-only></script>
  @endif
</head>
<body>
<a class="visually-hidden-focusable skip" href="#main">Skip to the content</a>
@template.server.parts.sprites()
<header class="header">
  <nav class="navbar container-fluid" aria-label="Site">
    <a class="navbar-brand" href="${root}status.html" aria-current="${current.equals("status") ? "page" : null}">
      <img src="${root}assets/frog.svg" alt="" width="44" height="44">
      Froggy
    </a>
    @if(linksToClass)
      <a class="btn link-light text-decoration-underline me-auto" href="${root}class.html">The class</a>
    @endif
    <div class="d-flex align-items-center gap-2" data-live-only>
      <button id="pause" class="btn btn-pause" type="button" hidden>Pause</button>
      @if(!current.equals("new"))
        <a class="btn btn-sun" href="${root}new.html">New program</a>
      @endif
    </div>
  </nav>
</header>
<div id="connection" class="connection" role="status" data-live-only></div>
<main id="main" class="container-fluid">
  ${content}
</main>
</body>
</html>
