@param String url
@param String text
@if(url.isEmpty())@template.lines(text = text)@else<a href="${url}">@template.lines(text = text)</a>@endif