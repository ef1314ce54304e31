@import io.sheetmill.catalogue.Catalogue
@import io.sheetmill.catalogue.CatalogueEntry
@import java.util.List
@param CataloguePage page
@param CatalogueEntry entry
<article class="record" id="${CataloguePage.idOf(entry)}">
<h3 dir="auto">@template.lines(text = page.heading(entry))</h3>
@for(Catalogue.Block block : page.catalogue().blocks())
!{List<Catalogue.Field> fields = block.filledIn(entry);}
@if(!fields.isEmpty())
@if(!block.label().isEmpty())
<h4 dir="auto">${block.label()}</h4>
@endif
<dl>
@for(Catalogue.Field field : fields)
<dt>@if(!field.label().isEmpty())@template.link(url = page.urlOf(field.property()), text = field.label())@endif</dt>
<dd dir="auto">@template.value(property = field.property(), entry = entry)</dd>
@endfor
</dl>
@endif
@endfor
</article>
