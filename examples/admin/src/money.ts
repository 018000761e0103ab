const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

export function formatMoney(amount: number): string {
  return euros.format(amount);
}
