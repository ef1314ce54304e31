@import io.sheetmill.catalogue.Attribute
@import io.sheetmill.catalogue.Entry
@param Attribute property
@param Entry entry
!{String value = entry.value(property.column()); String text = property.enumeration().get(value);}@if(text == null)@template.lines(text = value)@else<span title="${value}">@template.lines(text = text)</span>@endif