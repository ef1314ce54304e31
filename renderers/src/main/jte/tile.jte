@param GalleryItem item
@param String pieceStyle
!{String copies = GalleryPage.copies(item);}
<li class="tile" id="item-${item.number()}">
    <div class="stage">
        <div class="piece" style="${pieceStyle}">
            @template.face(picture = item.front(), side = "front", description = item.name())
            @if(item.back() != null)
                @template.face(picture = item.back(), side = "back", description = "Back of " + item.name())
            @endif
        </div>
    </div>
    <h2 dir="auto" title="${item.name()}">${item.name()}</h2>
    <div class="extras">
        @if(!copies.isEmpty())
            <span class="copies" title="Copies">${copies}</span>
        @endif
        @if(item.back() != null)
            <input class="flip" type="checkbox" title="Flip" aria-label="Flip ${item.name()}">
        @endif
    </div>
    <details>
        <summary aria-label="Data of ${item.name()}">Data</summary>
        <dl>
            @for(GalleryItem.Datum datum : item.data())
                <div><dt dir="auto">${datum.name()}</dt><dd dir="auto">${datum.value()}</dd></div>
            @endfor
        </dl>
        <p class="size">${GalleryPage.dimensions(item)}</p>
    </details>
</li>
