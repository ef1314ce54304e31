@import io.sheetmill.catalogue.CatalogueProperty
@param CataloguePage page
@param CataloguePage.Listing listing
!{CatalogueProperty property = listing.property();}
!{String range = page.range(listing.from(), listing.to());}
<article class="property" id="${CataloguePage.idOf(property)}">
<h3 dir="auto">${property.name()}@if(!range.isEmpty()) <small>${range}</small>@endif</h3>
@if(!property.mentioned())
<p class="unmentioned">Not in the template</p>
@elseif(!property.notes().isEmpty())
<p class="notes" dir="auto">@template.lines(text = property.notes())</p>
@endif
<table aria-label="${property.name()}">
@for(CataloguePage.Line line : page.lines(listing.from(), listing.to()))
<tr>@for(String text : page.identifiers(line.entry()))<th scope="row">@template.link(url = page.urlOf(line), text = text)</th>@endfor<td dir="auto">@template.value(property = property, entry = line.entry())</td></tr>
@endfor
</table>
</article>
