// Opens a case file in the form of the check that it names.
import { alertUser, post } from "./request.js";

const picker = document.getElementById("open-case");

picker.addEventListener("change", async () => {
  const body = new FormData();
  body.append("case", picker.files[0]);
  try {
    const state = await (await post("/api/open", body)).json();
    sessionStorage.setItem(state.case.check, JSON.stringify(state));
    location.assign(`/check/${state.case.check.split("/").map(encodeURIComponent).join("/")}`);
  } catch (error) {
    alertUser(error.message);
  }
  picker.value = "";
});
