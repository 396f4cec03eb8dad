/**
 * Properties that never leave the core, or the containers. A user's minifier has to keep every property's name, so the
 * build shortens these. A name that the public API or the platform also uses must not be here.
 */
export const INTERNAL_PROPERTIES: Record<string, string | undefined> = {
  core: `
    advance asyncDetectorId best blame blocks candidates chains children chunks consumed current data details end enter entryCount
    failure fileMethods firstRank grow head held inflatedBytes isAtRoot isBorrowed keep limitReached load log
    memos missed node openChunks overflow pattern peeks probe rank reader recall refusals remember replayLike required
    roots second seekable settle source start strong tailOfStream task tier wanted weaker within bytesRead`,
  containers: `
    advance chain codedBlock difat distantFatSector fields hasDescriptor hasFoundDirectory holds input isCentral isCut
    isPastEnd load loaded makeRoom measuredSize nameAt nameLength output position probe batches marks headerLength readCodeLengths
    resumeAtDirectory sectorSize fat sizes storedBlock successor symbols tableWork visited window`,
};
