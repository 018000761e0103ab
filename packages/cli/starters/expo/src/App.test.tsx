import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { App } from './App';

jest.useFakeTimers();

async function type(query: string, pause: number) {
  fireEvent.changeText(screen.getByLabelText('Find a city'), query);
  await act(() => jest.advanceTimersByTimeAsync(pause));
}

test('the screen lists the cities for the last query', async () => {
  render(<App />);
  await type('l', 500);
  await type('li', 5000);

  expect(screen.getByText('Lima')).toBeOnTheScreen();
  expect(screen.queryByText('Lagos')).toBeNull();
});
