@import gg.jte.Content
@param String title
@param String subtitle
@param String styleSheet
@param Paging paging
@param Content tools
@param Content body
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
$unsafe{HtmlTemplates.SIGNATURE}
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}@if(paging.pages() > 1) · page ${paging.page()} of ${paging.pages()}@endif</title>
<link rel="icon" href="data:,">
<style>
$unsafe{HtmlTemplates.styleSheet("frame.css")}
$unsafe{HtmlTemplates.styleSheet(styleSheet)}
</style>
</head>
<body>
<header class="masthead">
    <div>
        <h1 dir="auto">${title}</h1>
        @if(!subtitle.isEmpty())
            <p dir="auto">${subtitle}</p>
        @endif
    </div>
    <div class="tools">
        ${tools}
        @template.pager(paging = paging, label = "Pages")
    </div>
</header>
<main>
${body}
</main>
<footer class="colophon">
    @template.pager(paging = paging, label = "Pages, at the foot")
    <p>@if(paging.pages() > 1)Page ${paging.page()} of ${paging.pages()} · @endif${"Made with sheetmill"}</p>
</footer>
</body>
</html>
