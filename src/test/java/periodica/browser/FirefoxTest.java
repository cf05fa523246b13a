package periodica.browser;

/** The main path again, in Firefox. */
class FirefoxTest extends MainPathTest {
    @Override
    Browser browser() {
        return Browser.FIREFOX;
    }
}
