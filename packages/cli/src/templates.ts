export const templateNames = ['vite-react', 'vite-solid', 'vite-vue', 'next-app', 'expo'] as const;

export type TemplateName = (typeof templateNames)[number];

export function isKnownTemplate(name: unknown): name is TemplateName {
  return templateNames.includes(name as TemplateName);
}

/** The folders of `starters/` that together make a project. */
export function foldersOf(template: TemplateName): string[] {
  return template === 'expo' ? ['shared', template] : ['shared', 'shared-web', template];
}
