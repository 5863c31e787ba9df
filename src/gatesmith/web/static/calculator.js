// A scientific calculator. It reads its own small grammar, since the page's policy forbids running text as code.
function calculate(text, degrees, last) {
  const unit = degrees ? Math.PI / 180 : 1;
  const clean = (value) => (Math.abs(value) < 1e-15 ? 0 : value);
  const functions = new Map(Object.entries({
    sin: (x) => clean(Math.sin(x * unit)),
    cos: (x) => clean(Math.cos(x * unit)),
    tan: (x) => clean(Math.sin(x * unit)) / clean(Math.cos(x * unit)),
    asin: (x) => Math.asin(x) / unit,
    acos: (x) => Math.acos(x) / unit,
    atan: (x) => Math.atan(x) / unit,
    ln: Math.log, log: Math.log10, exp: Math.exp, "√": Math.sqrt, sqrt: Math.sqrt, "∛": Math.cbrt, cbrt: Math.cbrt,
  }));
  const constants = new Map(Object.entries({ "π": Math.PI, pi: Math.PI, e: Math.E, ans: last }));
  const plain = text.toLowerCase().replaceAll("×", "*").replaceAll("÷", "/").replaceAll("−", "-");
  const tokens = plain.match(/[\d.]+(?:e[-+]?\d+)?|[a-z]+|\S/g) ?? [];
  const took = (sign) => tokens[0] === sign && tokens.shift();

  function atom() {
    const token = tokens.shift();
    if (token === "(") {
      const inside = sum();
      took(")");
      return inside;
    }
    return functions.has(token) ? functions.get(token)(atom()) : (constants.get(token) ?? Number(token));
  }
  function signed() {
    if (took("-")) return -signed();
    took("+");
    const base = atom();
    return took("^") ? base ** signed() : base;
  }
  function product() {
    let value = signed();
    while (tokens.length && !"+-)".includes(tokens[0])) {
      if (/^[\d.]/.test(tokens[0])) return NaN;
      if (took("/")) value /= signed();
      else {
        took("*");
        value *= signed();
      }
    }
    return value;
  }
  function sum() {
    let value = product();
    while (tokens[0] === "+" || tokens[0] === "-") value += (tokens.shift() === "+" ? 1 : -1) * product();
    return value;
  }
  const value = sum();
  return tokens.length ? NaN : value;
}

const calculator = document.getElementById("calculator");
if (calculator) {
  const [opener, box, result] = ["open-calculator", "sum", "result"].map((id) => document.getElementById(id));
  let last = 0;
  let finished = false;

  const show = (open) => {
    calculator.hidden = !open;
    opener.setAttribute("aria-expanded", open);
    (open ? box : opener).focus();
  };
  const press = (key) => {
    if (key === "=") {
      const value = calculate(box.value, calculator.querySelector(":checked").value === "deg", last);
      finished = Number.isFinite(value);
      if (finished) last = value;
      result.value = finished ? String(Number(value.toPrecision(10))) : "Error";
      return;
    }
    // After a result, an operator carries on from it, and anything else starts afresh.
    if (finished && key !== "⌫") box.value = "+−×÷^".includes(key) ? "Ans" : "";
    finished = false;
    if (key === "C") box.value = result.value = "";
    else if (key === "⌫") box.value = box.value.replace(/(?:[a-z√∛]+\(|Ans|.)$/, "");
    else box.value += /^(?:[a-z]{2,}|√|∛)$/.test(key) ? `${key}(` : key;
  };

  opener.addEventListener("click", () => show(calculator.hidden));
  box.addEventListener("input", () => (finished = false));
  calculator.addEventListener("click", ({ target }) => target.matches("button") && press(target.value));
  calculator.addEventListener("keydown", ({ key, target }) => {
    if (key === "Escape") show(false);
    if (key === "Enter" && target === box) press("=");
  });
}
