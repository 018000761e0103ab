import { useAction, useCondition, useEvent, useRunning } from '@triggery/react';
import { type ReactNode, useState } from 'react';
import { playChime } from '../chime.ts';
import logo from '../logo.svg';
import type { Settings } from '../model.ts';
import { incidentDrill } from '../triggers/incident-drill.trigger.ts';
import { notify } from '../triggers/notify.trigger.ts';
import { Icon, type IconName } from './Icon.tsx';

const toggles: { setting: keyof Settings; label: string; icon: IconName }[] = [
  { setting: 'sound', label: 'Sound', icon: 'sound' },
  { setting: 'doNotDisturb', label: 'Do not disturb', icon: 'moon' },
];

export function TopBar(): ReactNode {
  const [settings, setSettings] = useState<Settings>({ sound: true, doNotDisturb: false });
  const requestDrill = useEvent(incidentDrill, 'drill-requested');
  const drilling = useRunning(incidentDrill);

  useCondition(notify, 'settings', () => settings);
  useAction(notify, 'playSound', playChime);

  return (
    <header className="top-bar">
      <img src={logo} alt="" width={30} height={30} />
      <h1>Triggery chat</h1>
      {toggles.map(({ setting, label, icon }) => (
        <button
          key={setting}
          className="button toggle"
          title={label}
          aria-pressed={settings[setting]}
          onClick={() => setSettings({ ...settings, [setting]: !settings[setting] })}
        >
          <Icon name={icon} />
          <span className="toggle-label">{label}</span>
          <span className="switch" />
        </button>
      ))}
      <button className="button primary drill" onClick={() => requestDrill()}>
        {drilling ? <span className="spinner" /> : <Icon name="bolt" />}
        Simulate incident
      </button>
    </header>
  );
}
