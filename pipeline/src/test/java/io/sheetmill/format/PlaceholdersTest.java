package io.sheetmill.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceholdersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            %a% {{a}} {{ a }} ${a} $a {a} %VAR_a% ; ElmElmElmElmElmElmElm
            {{Home Town}} $home_town {home-town}  ; OakOakOak
            $5 {set} $ab 50% or 60%               ; $5{set}$ab50%or60%
            5%a%b% {%a%} $%a%                     ; 5Elmb%{Elm}$Elm
            %<tspan x='9 15'>a</tspan>% {<tspan dx='1'>{a}</tspan>} ; ElmElm
            """)
    void standForTheColumnsThatTheyName(String text, String shown) {
        SvgProject project =
                new SvgProject(folder, "<text x='5' y='20'>" + text + "</text><text id='t' x='5' y='20'/>");
        assertThat(project.front("t,a,Home Town", ",Elm,Oak").text()).isEqualTo(shown);
        assertThat(project.messages()).noneMatch(message -> message.contains("no column fills"));
    }

    @Test
    void textAfterOneFollowsOnUnlessItIsSetApart() {
        String start = "<text y='20'><tspan x='0'>{{a}}</tspan>";
        DrawnContent kerned = new SvgProject(folder, start + "<tspan x='31.5'>!</tspan></text>").front("a", "i");
        DrawnContent tabbed = new SvgProject(folder, start + "<tspan x='200'>!</tspan></text>").front("a", "i");
        assertThat(kerned.ink.right()).isLessThan(8);
        assertThat(tabbed.ink.right()).isGreaterThan(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "art/{{a}}.png",
                "art/%7B%7Ba%7D%7D.png",
                "art/%25a%25.png",
                "art/$%7Ba%7D.png",
                "art/%VAR_a%.png"
            })
    void workInLinks(String link) throws IOException {
        SvgProject project = new SvgProject(folder, "<image width='9' height='9' href='" + link + "'/>");
        project.picture("art/fox.png", 7);
        assertThat(project.front("a", "fox").pictureWidths).containsExactly(7);
    }

    @Test
    void workInColours() {
        SvgProject project = new SvgProject(folder, """
                <linearGradient id='g'><stop stop-color='$a'/><stop offset='1'/></linearGradient>
                <rect width='9' height='9' style='stroke:none;fill:%a%'/><g fill='#{{b}}'><rect width='9' height='9'/></g>
                <rect width='9' height='9' fill='url(#g)'/>""");
        assertThat(project.front("a,b", "red,00ff00").fills).containsExactly("ff0000", "00ff00", "gradient");
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void labelsMakeLayersConditional() {
        SvgProject project = new SvgProject(folder, """
                <g inkscape:label='%IF_crew%' display='none'><text y='20'>Crew</text></g>
                <g id='_x25_UNLESS_x5F_crew_x25_'><text y='20'>Guest</text></g>""");
        assertThat(project.fronts("crew,Qty", "deck,1", ",1", "FALSE,1"))
                .extracting(DrawnContent::text)
                .containsExactly("Crew", "Guest", "Guest");
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void oneThatIsPrintedWithoutAColumnIsReported() {
        SvgProject project = new SvgProject(folder, """
                <text y='20'>{{name}} of {{twon}}</text><text id='t' y='40'>{{replaced}}</text>
                <text y='-50'>{{off the page}}</text><text y='60' display='none'>{{hidden}}</text>""");
        project.front("name,t,town", "Ada,x,");
        assertThat(project.messages())
                .filteredOn(message -> message.contains("no column fills"))
                .singleElement()
                .asString()
                .contains("\"{{twon}}\"", "did you mean \"town\"?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<text y='20' style='white-space:pre;line-height:2'>{{a}}\n{{b}}, {{c}}\n{{d}}</text>",
                "<text><tspan x='0' y='20'>{{a}}</tspan><tspan x='0' y='40'>{{b}}, {{c}}</tspan><tspan x='0' y='60'>{{d}}</tspan></text>",
                "<text y='20'>{{a}}<tspan x='0' dy='2em'>{{b}}, {{c}}</tspan><tspan x='0' dy='2em'>{{d}}</tspan></text>"
            })
    void linesCloseUpAndMakeRoom(String text) {
        assertThat(new SvgProject(folder, text).fronts("a,b,c,d", "A,B,C,D", "A,,,D", ",,C,D", "A\\nA,B,,D"))
                .extracting(DrawnContent::text, DrawnContent::baselines)
                .containsExactly(
                        tuple("A|B,C|D", List.of(20.0, 40.0, 60.0)),
                        tuple("A|D", List.of(20.0, 40.0)),
                        tuple(",C|D", List.of(20.0, 40.0)),
                        tuple("A|A|B,|D", List.of(20.0, 40.0, 60.0, 80.0)));
    }

    @Test
    void theEscapesOfAUrlAreNone() {
        SvgProject project =
                new SvgProject(folder, "<text y='20'>{{a}} a.example/caf%C3%A9/my%20own%20%E2%80%A6</text>");
        project.front("a", "x");
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void aCountersheetKeepsTextThatOnlyLooksLikeAColumnWithAUseOfItsOwn() {
        SvgProject project = new SvgProject(folder, """
                <g><rect id='card' width='300' height='90'/><text y='20'>{T}: $cost {b}</text><text id='t' y='40'/><text id='cost' y='40'/></g>""");
        assertThat(project.front("card,t,cost,b", "1,x,3,B").text()).isEqualTo("{T}:$costB|x3");
    }

    @Test
    void aColumnForALayerThatNoRowShowsIsNotReported() {
        SvgProject project = new SvgProject(folder, """
                <g inkscape:label='%IF_crew%'><text id='a' y='20'/></g><g inkscape:label='%UNLESS_paid%'><text id='b' y='20'/></g>""");
        project.fronts("crew,paid,a,b,a[style:font-weight]", "no,yes,A,B,400");
        assertThat(project.messages()).isEmpty();
    }

    @Test
    void aColumnThatActsOnlyFarDownALongTableIsNotReported() {
        SvgProject project = new SvgProject(folder, "<text id='t' y='20'/>");
        project.fronts(Stream.concat(
                        Stream.of("t,*-cs-b-*[style:fill]=red"),
                        IntStream.range(0, 90).mapToObj(row -> row == 80 ? "*bold*" : "row " + row))
                .toArray(String[]::new));
        assertThat(project.messages()).isEmpty();
    }
}
