export const templateNames = ['vite-react', 'vite-solid', 'vite-vue', 'next-app'] as const;

export type TemplateName = (typeof templateNames)[number];

export function isKnownTemplate(name: unknown): name is TemplateName {
  return templateNames.includes(name as TemplateName);
}
