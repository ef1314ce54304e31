@import io.sheetmill.catalogue.Catalogue.Section
@param CataloguePage page
@if(page.catalogue().identifiers().size() > 1)
<table aria-label="Contents">
@for(CataloguePage.Line line : page.lines(Section.CONTENTS))
<tr>@for(String text : page.identifiers(line.entry()))<td>@template.link(url = page.urlOf(line), text = text)</td>@endfor</tr>
@endfor
</table>
@else
<ol class="links">
@for(CataloguePage.Line line : page.lines(Section.CONTENTS))
<li>@template.link(url = page.urlOf(line), text = page.identifiers(line.entry()).get(0))</li>
@endfor
</ol>
@endif
