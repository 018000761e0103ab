import type { Race } from './race.ts';
import * as reads from './reads.ts';
import * as writes from './writes.ts';

export const races: Record<string, Race> = {
  'A stale response': reads.staleResponse,
  'Writes that arrive out of order': writes.writesOutOfOrder,
  'A double submit': writes.doubleSubmit,
  'A retry that repeats a payment': writes.retriedPayment,
  'A token refreshed twice': writes.tokenRefreshedTwice,
  'A reply before its wait': reads.replyBeforeItsWait,
  'Work that acts after logout': reads.workAfterLogout,
  'A lost update': writes.lostUpdate,
  'A rollback of a stored write': writes.rollbackOfStoredWrite,
  'A deleted note that comes back': writes.deletedNoteComesBack,
  'A snapshot over a newer push': reads.snapshotOverPush,
  'A condition gone stale': reads.conditionGoneStale,
  'A spinner hidden too early': reads.spinnerHiddenEarly,
};
