@param GalleryItem.Thumbnail picture
@param String side
@param String description
<a class="${side}" href="${picture.url()}" tabindex="-1">
    <img loading="lazy" src="${picture.url()}" width="${picture.width()}" height="${picture.height()}" alt="${description}">
</a>
