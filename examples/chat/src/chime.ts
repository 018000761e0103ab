const NOTES_HZ = [660, 880];
const NOTE_GAP_S = 0.09;
const NOTE_LENGTH_S = 0.35;

// Made on first use: browsers keep a context silent if it is older than the first click.
let audio: AudioContext | undefined;

export function playChime(): void {
  audio ??= new AudioContext();
  for (const [index, frequency] of NOTES_HZ.entries()) {
    const start = audio.currentTime + index * NOTE_GAP_S;
    const tone = new OscillatorNode(audio, { frequency });
    const volume = new GainNode(audio);
    volume.gain.setValueAtTime(0.12, start);
    volume.gain.exponentialRampToValueAtTime(0.001, start + NOTE_LENGTH_S);
    tone.connect(volume).connect(audio.destination);
    tone.start(start);
    tone.stop(start + NOTE_LENGTH_S);
  }
}
