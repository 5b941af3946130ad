import type { PagePictures } from "../../shared/pictures/measure.ts";
import type { Images } from "../file/images.ts";
import type { Image } from "../pictures/image.ts";

/** What pictures are drawn with: those of the page in hand, and those that the file has. */
export interface Easel {
  pictures: PagePictures<Image>;
  images: Images;
}
