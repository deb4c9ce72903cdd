// Shows the rules and findings whose text has every word of the filter.
const words = document.getElementById("words");
const gaps = document.getElementById("gaps");

function filter() {
  const wanted = words.value.toLowerCase().split(/\s+/);
  const matches = (text) => wanted.every((word) => text.toLowerCase().includes(word));
  for (const construct of document.querySelectorAll("tbody.construct")) {
    const [head, ...rules] = construct.rows;
    for (const rule of rules) {
      const text = `${head.cells[0].textContent} ${rule.cells[0].textContent}`;
      rule.hidden = !matches(text) || (gaps.checked && !rule.querySelector(".rejected, a"));
    }
    construct.hidden = rules.every((rule) => rule.hidden);
  }
  for (const finding of document.querySelectorAll("article")) {
    finding.hidden = !matches(finding.textContent);
  }
}

words.addEventListener("input", filter);
gaps.addEventListener("change", filter);
// A link must not lead to something that is hidden.
document.addEventListener("click", ({ target }) => {
  const id = target.closest("a")?.hash.slice(1);
  if (id && !document.getElementById(id).checkVisibility()) {
    words.value = "";
    gaps.checked = document.getElementById("folded").checked = false;
    filter();
  }
});
filter();
