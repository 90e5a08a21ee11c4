"""Headless browsers with a window of 1280 by 800, and a page in one of them."""

import base64
import os
import re
import shutil
import subprocess

from conftest import ROOT

LIT = [255, 183, 51]
OFFLINE = ["--host-resolver-rules=MAP * ~NOTFOUND", "--disable-background-networking", "--disable-component-update"]


def chromium():
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ["--headless", "--window-size=1280,800", *OFFLINE]:
        options.add_argument(flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    driver = webdriver.Chrome(options, webdriver.ChromeService(shutil.which("chromedriver")))
    driver.errors = lambda: [entry for entry in driver.get_log("browser") if entry["level"] == "SEVERE"]
    return driver


def firefox():
    from selenium import webdriver

    options = webdriver.FirefoxOptions()
    options.binary_location = shutil.which("firefox-esr") or shutil.which("firefox")
    for flag in ["--headless", "--width=1280", "--height=800"]:
        options.add_argument(flag)
    options.set_preference("network.dns.disabled", True)
    options.enable_bidi = True
    driver = webdriver.Firefox(options, webdriver.FirefoxService(shutil.which("geckodriver")))
    errors = []
    driver.script.add_javascript_error_handler(errors.append)
    driver.errors = lambda: errors
    return driver


class Page:
    def __init__(self, browser, path):
        self.browser = browser
        browser.get(path.as_uri())
        self.settle()

    def settle(self):
        """Waits for what is due to be drawn, and checks that no script has failed."""
        self.browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")
        assert self.browser.errors() == []

    def find(self, selector):
        return self.browser.find_element("css selector", selector)

    def centred(self, selector):
        element = self.find(selector)
        self.browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
        return element

    def click(self, selector):
        """A row is clicked in its first cell, since Firefox's driver cannot click a row as such."""
        element = self.centred(selector)
        if element.tag_name == "tr":
            element = element.find_element("css selector", "td")
        element.click()
        self.settle()

    def type(self, selector, text):
        """A line break presses Enter."""
        from selenium.webdriver import Keys

        self.find(selector).clear()
        self.find(selector).send_keys(text.replace("\n", Keys.ENTER))
        self.settle()

    def press(self, *keys):
        from selenium.webdriver import ActionChains

        ActionChains(self.browser).send_keys(*keys).perform()
        self.settle()

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map(element => element.textContent)"
        return self.browser.execute_script(script, selector)

    def is_in_view(self, selector):
        script = """
            const box = document.querySelector(arguments[0]).getBoundingClientRect();
            return box.top > -1 && box.bottom < innerHeight + 1;
        """
        return self.browser.execute_script(script, selector)

    def span(self):
        first, last = re.findall(r"\d+", self.find("#chart").get_attribute("aria-description"))
        return int(first), int(last)

    def lit_pixels(self):
        script = """
            const chart = document.getElementById("chart");
            const pixels = chart.getContext("2d").getImageData(0, 0, chart.width, chart.height).data;
            return pixels.filter((_, at) => at % 4 == 0 && arguments[0].every((part, k) => pixels[at + k] == part)).length;
        """
        return self.browser.execute_script(script, LIT)

    def names_drawn(self):
        """All text that the chart and its axis show when they are drawn again."""
        script = """
            window.drawn = [];
            const pen = CanvasRenderingContext2D.prototype;
            window.fillText ??= pen.fillText;
            pen.fillText = function (text, ...place) {
                window.drawn.push(String(text));
                window.fillText.call(this, text, ...place);
            };
            window.dispatchEvent(new Event("resize"));
        """
        self.browser.execute_script(script)
        self.settle()
        return set(self.browser.execute_script("return window.drawn"))

    def printed(self, folder):
        (folder / "printed.pdf").write_bytes(base64.b64decode(self.browser.print_page()))
        return subprocess.check_output(["pdftotext", "-layout", "printed.pdf", "-"], cwd=folder, text=True)

    def photograph(self, name):
        """For a person to look at."""
        (ROOT / "target/screenshots").mkdir(parents=True, exist_ok=True)
        self.browser.save_screenshot(str(ROOT / f"target/screenshots/{name}-{self.browser.name}.png"))
