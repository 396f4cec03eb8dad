/** A detector threw, or the read that it asked for failed. The original error is the `cause`. */
export class DetectorError extends Error {
  override readonly name = 'DetectorError';
  readonly detectorId: string;

  constructor(detectorId: string, cause: unknown) {
    super(`Detector "${detectorId}" failed: ${(cause as Error | undefined)?.message ?? cause}`, {cause});
    this.detectorId = detectorId;
  }
}
