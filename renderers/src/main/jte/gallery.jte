@param GalleryPage page
@template.frame(
    title = page.gallery().title(),
    subtitle = page.summary(),
    styleSheet = "gallery.css",
    paging = page.paging(),
    tools = @`
        @if(page.gallery().hasBacks())
            <label class="switch"><input type="checkbox" role="switch" id="flip-all">Flip all</label>
        @endif
    `,
    body = @`
        @if(page.gallery().items() == 0)
            <p class="nothing">There are no items.</p>
        @else
            <ul class="grid" style="${page.gridStyle()}">
                @for(GalleryItem item : page.items())
                    @template.tile(item = item, pieceStyle = page.pieceStyle(item))
                @endfor
            </ul>
        @endif
    `)
