@import io.sheetmill.catalogue.CatalogueProperty
@import io.sheetmill.catalogue.CatalogueEntry
@param CatalogueProperty property
@param CatalogueEntry entry
!{String value = entry.value(property.column()); String text = property.enumeration().get(value);}@if(text == null)@template.lines(text = value)@else<span title="${value}">@template.lines(text = text)</span>@endif