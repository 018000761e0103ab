import { InMemoryFileSystemHost, type FileSystemHost, type Project } from 'ts-morph';

/** The file system of a caller's project, if it is not the disk. */
export function memoryOf(project: Project | undefined): FileSystemHost | undefined {
  const host = project?.getFileSystem();
  return host instanceof InMemoryFileSystemHost ? host : undefined;
}
