/** Why a picture is not drawn. Its message goes on from the picture's name. */
export class PictureError extends Error {}

export function damaged(): PictureError {
  return new PictureError("is damaged");
}
