@import io.sheetmill.catalogue.CatalogueProperty
@import io.sheetmill.catalogue.Catalogue.Section
@param CataloguePage page
@template.frame(
    title = page.catalogue().title(),
    subtitle = page.catalogue().subtitle(),
    styleSheet = "catalogue.css",
    paging = page.paging(),
    tools = @`
        <nav class="sections" aria-label="Sections">
            @for(Section section : Section.values())
                @if(page.catalogue().shows(section))
                    <a href="${page.urlOf(section)}">${CataloguePage.nameOf(section)}</a>
                @endif
            @endfor
        </nav>
    `,
    body = @`
        @if(page.isEmpty())
            <p class="nothing">There are no records.</p>
        @endif
        @if(page.has(Section.CONTENTS))
            @template.section(section = Section.CONTENTS, range = page.range(Section.CONTENTS), body = @`
                @template.contents(page = page)
            `)
        @endif
        @if(page.has(Section.RECORDS))
            @template.section(section = Section.RECORDS, range = page.range(Section.RECORDS), body = @`
                <div class="cards">
                    @for(CataloguePage.Line line : page.lines(Section.RECORDS))
                        @template.entry(page = page, entry = line.entry())
                    @endfor
                </div>
            `)
        @endif
        @if(page.has(Section.PROPERTIES))
            @template.section(section = Section.PROPERTIES, range = "", body = @`
                <div class="cards">
                    @for(CataloguePage.Listing listing : page.listings())
                        @template.listing(page = page, listing = listing)
                    @endfor
                </div>
            `)
        @endif
        @if(page.has(Section.INDEX))
            @template.section(section = Section.INDEX, range = "", body = @`
                <ol class="links">
                    @for(CatalogueProperty property : page.index())
                        <li>@template.link(url = page.urlOf(property), text = property.name())</li>
                    @endfor
                </ol>
            `)
        @endif
    `)
