@import gg.jte.Content
@import io.sheetmill.catalogue.Catalogue.Section
@param Section section
@param String range
@param Content body
<section id="${CataloguePage.idOf(section)}" aria-label="${CataloguePage.nameOf(section)}">
<h2>${CataloguePage.nameOf(section)}@if(!range.isEmpty()) <small>${range}</small>@endif</h2>
${body}
</section>
