@param Paging paging
@param String label
@if(paging.pages() > 1)
    <nav class="pager" aria-label="${label}">
        @if(paging.page() > 1)
            <a rel="prev" href="${paging.url(paging.page() - 1)}" aria-label="Previous page"></a>
        @endif
        !{int last = 0;}
        @for(int page : paging.listed())
            @if(page > last + 1)
                <span aria-hidden="true">…</span>
            @endif
            @if(page == paging.page())
                <span aria-current="page">${page}</span>
            @else
                <a href="${paging.url(page)}" aria-label="Page ${page}">${page}</a>
            @endif
            !{last = page;}
        @endfor
        @if(paging.page() < paging.pages())
            <a rel="next" href="${paging.url(paging.page() + 1)}" aria-label="Next page"></a>
        @endif
    </nav>
@endif
