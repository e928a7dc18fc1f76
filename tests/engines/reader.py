"""What a reader does, in Selenium's terms. A busy machine can take long to start the runtime."""

from selenium.common.exceptions import JavascriptException
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

PATIENCE_S = 180


class Reader:
    def __init__(self, driver, address):
        self.driver, self.address = driver, address

    def until(self, expression, *values):
        wait = WebDriverWait(self.driver, PATIENCE_S, 0.1, [JavascriptException])
        return wait.until(lambda d: d.execute_script(f"return {expression}", *values), expression)

    def find(self, selector):
        self.until("!!document.querySelector(arguments[0])", selector)
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def sees(self, selector, text):
        self.until(
            "document.querySelector(arguments[0]).textContent.includes(arguments[1])",
            selector,
            text,
        )

    def visit(self, path):
        self.driver.get(self.address + path)
        self.until("!document.querySelector('[data-state]:not([data-state=ready])')")

    def _in_view(self, selector):
        """WebKit's driver cannot reach below the fold."""
        element = self.find(selector)
        self.driver.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
        return element

    def click(self, selector):
        self._in_view(selector).click()

    def type(self, selector, text):
        element = self._in_view(selector)
        self.driver.execute_script("arguments[0].focus(); arguments[0].select()", element)
        element.send_keys(text)

    def result(self, name):
        self.find("[data-state=ready]")
        return float(self.find(f"[data-result={name}]").get_attribute("data-value"))
