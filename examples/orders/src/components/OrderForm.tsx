import { useAction, useEvent } from '@triggery/react';
import { useState } from 'react';
import type { NewOrder } from '../../model.ts';
import { placeOrder } from '../triggers/place-order.trigger.ts';

const products = ['Espresso beans', 'Pour-over kettle', 'Ceramic dripper', 'Hand grinder'];
const cards: { card: NewOrder['card']; title: string; outcome: string }[] = [
  { card: 'good', title: 'Good card', outcome: 'Pays at once' },
  { card: 'flaky', title: 'Flaky bank', outcome: 'Pays on the first retry' },
  { card: 'declined', title: 'Declined card', outcome: 'Ends as a dead letter' },
];

export function OrderForm() {
  const [order, setOrder] = useState<NewOrder>({
    product: products[0]!,
    quantity: 1,
    card: 'good',
  });
  const [problem, setProblem] = useState('');
  const submit = useEvent(placeOrder, 'order-submitted');
  useAction(placeOrder, 'showProblem', setProblem);

  const edit = (fields: Partial<NewOrder>) => setOrder({ ...order, ...fields });

  return (
    <form
      className="card"
      onSubmit={(event) => {
        event.preventDefault();
        submit(order);
      }}
    >
      <h2>New order</h2>
      <div className="fields">
        <label>
          Product
          <select value={order.product} onChange={({ target }) => edit({ product: target.value })}>
            {products.map((product) => (
              <option key={product}>{product}</option>
            ))}
          </select>
        </label>
        <label>
          Quantity
          <input
            type="number"
            required
            min="1"
            max="20"
            defaultValue="1"
            onChange={({ target }) => edit({ quantity: target.valueAsNumber })}
          />
        </label>
      </div>
      {cards.map(({ card, title, outcome }) => (
        <label key={card} className="choice">
          <input
            type="radio"
            name="card"
            checked={order.card === card}
            onChange={() => edit({ card })}
          />
          <b>{title}</b>
          <small>{outcome}</small>
        </label>
      ))}
      <button>Place order</button>
      {problem && <p role="alert">{problem}</p>}
    </form>
  );
}
