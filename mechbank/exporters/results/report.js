const students = [...document.querySelectorAll(".student")];
const search = document.getElementById("search");
const plain = (text) => text.toLowerCase().replace(/['’ʼ`]/g, "");

function filter() {
  const words = plain(search.value).split(/\s+/);
  for (const student of students) {
    const text = plain(student.firstElementChild.textContent);
    student.hidden = !words.every((word) => text.includes(word));
  }
}

function open(hash) {
  const student = document.getElementById(hash.slice(1));
  if (!student || !students.includes(student)) return;
  search.value = "";
  filter();
  student.open = true;
  student.scrollIntoView();
}

search.hidden = false;
search.addEventListener("input", filter);
document.addEventListener("click", (event) => event.target.hash && open(event.target.hash));
open(location.hash);
