"use strict";

// A figure holds a picture for each frame, of which one is not hidden.
function setUpPlayer(figure) {
  const frames = figure.querySelectorAll("picture");
  const slider = figure.querySelector("input");
  const label = figure.querySelector("output");
  const play = figure.querySelector(".play");
  const last = frames.length - 1;
  let shown = 0;
  let timer = null;

  function show(index) {
    frames[shown].hidden = true;
    shown = Math.max(0, Math.min(last, index));
    frames[shown].hidden = false;
    slider.value = shown;
    slider.setAttribute("aria-valuetext", frames[shown].dataset.label);
    label.textContent = frames[shown].dataset.label;
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    play.textContent = play.dataset.play;
  }

  function goTo(index) {
    pause();
    show(index);
  }

  function togglePlay() {
    if (timer !== null) {
      pause();
      return;
    }
    if (shown === last) {
      show(0);
    }
    play.textContent = play.dataset.pause;
    timer = setInterval(() => {
      show(shown + 1);
      if (shown === last) {
        pause();
      }
    }, 1000 / Number(figure.dataset.fps));
  }

  function takeKey(event) {
    const targets = { ArrowLeft: shown - 1, ArrowRight: shown + 1, Home: 0, End: last };
    if (event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    if (event.key in targets) {
      event.preventDefault();
      goTo(targets[event.key]);
    } else if (event.key === " " && event.target.tagName !== "BUTTON") {
      event.preventDefault();
      togglePlay();
    }
  }

  slider.addEventListener("input", () => goTo(Number(slider.value)));
  play.addEventListener("click", togglePlay);
  figure.querySelector(".back").addEventListener("click", () => goTo(shown - 1));
  figure.querySelector(".forward").addEventListener("click", () => goTo(shown + 1));
  frames.forEach((frame) => frame.addEventListener("click", togglePlay));
  // On a page with one figure the keys need no click first.
  const isAlone = document.querySelectorAll("figure").length === 1;
  (isAlone ? document : figure).addEventListener("keydown", takeKey);
  figure.querySelector(".needs-script").remove();
  figure.querySelector(".controls").hidden = false;
  show(0);
}

document.addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll("figure[data-fps]").forEach(setUpPlayer);
});
