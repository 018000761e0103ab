import { featureStyles } from './features.ts';
import { frameStyles } from './frame.ts';
import { graphStyles } from './graph.ts';
import { runStyles } from './runs.ts';
import { timelineStyles } from './timeline.ts';
import { whyNotStyles } from './why-not.ts';

/** A constructed sheet, which a content security policy allows where it forbids `<style>`. */
export function createStyleSheet(owner: Document): CSSStyleSheet {
  const sheet = new (owner.defaultView ?? window).CSSStyleSheet();
  const parts = [frameStyles, runStyles, timelineStyles, graphStyles, whyNotStyles, featureStyles];
  sheet.replaceSync(parts.join(''));
  return sheet;
}
