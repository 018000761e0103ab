// Decides which of our packages a project gets, and in which section of its package.json.

type Section = 'dependencies' | 'devDependencies';
export type Project = Partial<Record<Section, Record<string, string>>>;

/** A package that the command carries. */
export interface Offer {
  name: string;
  /** The tarball's name, which changes with its content, as lockfiles pin that. */
  file: string;
  /** Our other packages that it cannot work without. */
  needs: string[];
  section: Section;
}

const sections: Section[] = ['dependencies', 'devDependencies'];

function sectionOf(project: Project, name: string): Section | undefined {
  return sections.find((section) => project[section]?.[name] !== undefined);
}

export const shortName = ({ name }: Offer): string => name.replace('@triggery/', '');

function offerFor(offers: Offer[], word: string): Offer {
  const offer = offers.find((each) => each.name === word || shortName(each) === word);
  if (offer) return offer;
  throw new Error(
    `There is no package ${JSON.stringify(word)}. Choose from: ${offers.map(shortName).join(', ')}.`,
  );
}

/**
 * The named packages, what they need, and all that the project has already: our packages work only
 * with others from the same commit.
 */
export function plan(offers: Offer[], project: Project, words: string[]): Offer[] {
  const chosen = new Set([
    ...words.map((word) => offerFor(offers, word)),
    ...offers.filter(({ name }) => sectionOf(project, name)),
  ]);
  for (const { needs } of chosen) for (const name of needs) chosen.add(offerFor(offers, name));

  if (!chosen.size) throw new Error('Name the packages to add, such as: core react testing.');
  if (sectionOf(project, 'triggery') && chosen.has(offerFor(offers, 'core'))) {
    throw new Error(
      'This project has the single package "triggery", and @triggery/core beside it would be a ' +
        'second engine. Remove "triggery", and import from @triggery/core in place of triggery/core.',
    );
  }
  return [...chosen].map((offer) => ({
    ...offer,
    section: sectionOf(project, offer.name) ?? offer.section,
  }));
}
