import { useState } from "react";
import { createRoot } from "react-dom/client";
import "slow-nim";

function Notes() {
  const [reached, setReached] = useState<string>();
  return (
    <>
      <slow-nim
        spec={{ slice: "0..8, 0..8, 5", position: "3 5 5" }}
        onslow-nim-change={(event) => setReached(event.detail.spec.position)}
      />
      <p>You are at {reached}.</p>
    </>
  );
}

createRoot(document.getElementById("root") as Element).render(<Notes />);
