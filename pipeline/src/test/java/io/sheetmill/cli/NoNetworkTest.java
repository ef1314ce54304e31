package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Points every kind of link at a listener of the test's own, which must never be called. */
class NoNetworkTest {
    @TempDir
    Path folder;

    private ServerSocketChannel listener;
    private String url;

    @BeforeEach
    void listen() throws IOException {
        listener = ServerSocketChannel.open()
                .bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0));
        listener.configureBlocking(false);
        url = "http://127.0.0.1:" + listener.socket().getLocalPort() + "/a";
    }

    @AfterEach
    void stopListening() throws IOException {
        listener.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE svg SYSTEM 'URL'>|",
                "<!DOCTYPE svg [<!ENTITY e SYSTEM 'URL'>]>|<text>&e;</text>",
                "<!DOCTYPE svg [<!ENTITY % e SYSTEM 'URL'> %e;]>|",
                "<?xml-stylesheet type='text/css' href='URL'?>|",
                "|<style>@import url(URL);</style>",
                "|<style>@font-face{font-family:A;src:url(URL)}</style>",
                "|<image href='URL' width='9' height='9'/>",
                "|<use href='URL#b'/>",
                "|<rect width='9' height='9' fill='url(URL#b)'/>",
                "|<rect width='9' height='9' filter='url(URL#b)'/>",
                "|<filter id='f'><feImage href='URL'/></filter><rect width='9' height='9' filter='url(#f)'/>"
            })
    void aTemplateMakesNoRequest(String prologueAndBody) throws IOException {
        String[] parts = prologueAndBody.replace("URL", url).split("\\|", 2);
        assertNamedButNotFetched("name\nAda", parts[0] + Desk.svg(Desk.NAME + parts[1]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"art\nURL", "name\n{URL.png}", "name\n<<URL", "name,art[href]\nAda,URL"})
    void aTableMakesNoRequest(String table) throws IOException {
        assertNamedButNotFetched(table.replace("URL", url), Desk.svg(Desk.NAME + Desk.ART));
    }

    @Test
    void theStandardDtdIsPassedOverInSilence() throws IOException {
        String doctype = "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' '" + url + "'>";
        new Desk(folder).render("name\nAda", doctype + Desk.svg(Desk.NAME)).succeeded();
        assertThat(listener.accept()).isNull();
    }

    private void assertNamedButNotFetched(String table, String template) throws IOException {
        Run run = new Desk(folder).render(table, template, "-o", folder.resolve("a.png"));
        assertThat(listener.accept()).isNull();
        assertThat(run.err()).containsPattern("(error|warning): .*\\Q" + url + "\\E");
    }
}
