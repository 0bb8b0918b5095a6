@import froggy.server.status.Formats
@param String word
@param String title
@param String link
@param boolean isOpen
@param long count
@param String badgeClass
<li class="nav-item">
  <a id="tab-${word}" class="nav-link${isOpen ? " active" : ""}" href="${link}" aria-current="${isOpen ? "page" : null}">${title}
    <span class="badge ${count > 0 ? badgeClass : ""}">${Formats.number(count)}</span></a>
</li>
