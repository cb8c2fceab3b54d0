export const FORMATS = ["page", "png", "json", "graphml"];
export const FILE_TYPES = {
    page: { extension: ".html", mediaType: "text/html; charset=utf-8" },
    png: { extension: ".png", mediaType: "image/png" },
    json: { extension: ".json", mediaType: "application/json; charset=utf-8" },
    graphml: { extension: ".graphml", mediaType: "application/graphml+xml; charset=utf-8" },
};
