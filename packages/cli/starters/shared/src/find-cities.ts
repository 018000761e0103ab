export type FindCities = (query: string, signal: AbortSignal) => Promise<string[]>;

const cities = [
  'Bangkok',
  'Barcelona',
  'Berlin',
  'Bogotá',
  'Cairo',
  'Dublin',
  'Helsinki',
  'Lagos',
  'Lima',
  'Lisbon',
  'London',
  'Madrid',
  'Melbourne',
  'Mumbai',
  'Nairobi',
  'Oslo',
  'Paris',
  'Seoul',
  'Tokyo',
  'Toronto',
];

/** Stands in for a server. A short query takes longest, so answers come back out of order. */
export const findCities: FindCities = (query, signal) =>
  new Promise((resolve, reject) => {
    const found = cities.filter((city) => city.toLowerCase().includes(query.toLowerCase()));
    const timer = setTimeout(() => resolve(found), 2000 / query.length ** 2);
    signal.addEventListener('abort', () => {
      clearTimeout(timer);
      reject(new Error(`The request for "${query}" was cancelled.`));
    });
  });
