import { AuditPanel } from './AuditPanel.tsx';
import { OrderBoard } from './OrderBoard.tsx';
import { OrderForm } from './OrderForm.tsx';
import { Toast } from './Toast.tsx';
import logo from '../logo.svg';

export function App() {
  return (
    <>
      <header>
        <img src={logo} alt="" width="28" height="28" />
        <h1>Orders</h1>
        <p>Stop the server halfway and start it again: every order carries on.</p>
        <a href="/__triggery">Open the console</a>
      </header>
      <main>
        <aside>
          <OrderForm />
          <AuditPanel />
        </aside>
        <OrderBoard />
      </main>
      <Toast />
    </>
  );
}
