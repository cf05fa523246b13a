package periodica.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.testing.Api;

/** Each warning comes with one value in place of a request's $, and stays away with another. */
class WarningsTest {
    private static final Map<String, String> PIECES = Map.of(
            "MODEL",
            "'model':{'transitions':[{'from':'A','to':'D','rate':2},{'from':'D','to':'F','rate':1}]}",
            "LONG_LINE",
            "'model':{'transitions':["
                    + joined(
                            101,
                            ",",
                            i -> "{'from':'%d','to':'%d','rate':1},{'from':'%2$d','to':'%1$d','rate':1}"
                                    .formatted(i - 1, i))
                    + "]}",
            "EVENTS",
            joined(250, ",", i -> "{'name':'e" + i + "','probability':0.1}"),
            "INPUTS",
            joined(250, ",", i -> "'e" + i + "'"),
            "FAILURES",
            joined(2000, "\n", i -> i + ",F"),
            "CHANGES",
            joined(40, "\n", i -> "1," + i + (i % 2 == 0 ? ",A" : ",D")),
            "ONE_EVENT",
            "<opsa-mef><define-gate name='g'><event name='e'/></define-gate><define-basic-event name='e'><parameter name='p'/></define-basic-event>",
            "\\n",
            "\n");

    private final Api api = Api.shared();

    private static String joined(int count, String delimiter, IntFunction<String> item) {
        return IntStream.rangeClosed(1, count).mapToObj(item).collect(Collectors.joining(delimiter));
    }

    private static void assertWarns(
            String code, String words, Function<String, Api.Reply> send, String body, String warned, String unwarned) {
        Function<String, List<String>> messages = value -> {
            String text = body.replace("$", value == null ? "" : value);
            for (Map.Entry<String, String> piece : PIECES.entrySet()) {
                text = text.replace(piece.getKey(), piece.getValue());
            }
            return send.apply(text)
                    .ok()
                    .findValue("warnings")
                    .valueStream()
                    .filter(warning -> warning.at("/code").asString().equals(code))
                    .map(warning -> warning.at("/message").asString())
                    .toList();
        };
        assertThat(messages.apply(warned)).singleElement().asString().contains(words);
        assertThat(messages.apply(unwarned)).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "absoluteErrorOnly | /markov/transient | MODEL,'method':'ode','times':[$] | 1e-9 | 1 | below 1e-12",
                "extremeTime | /markov/transient | MODEL,'times':[$] | 1e50 | 1e30 | above 2e-240",
                "notCrossChecked | /markov/transient | LONG_LINE,'crossCheck':true,'times':[$] | 1e9 | 1 | No cross-check was made",
                "failureNotCertain | /markov/measures | 'model':{'transitions':[{'from':'A','to':'D','rate':1},{'from':'A','to':'F','rate':1}],'groups':{'either':['D','F']}},'down':'$','analyses':['mttf'] | F | either | never fails",
                "noElasticities | /markov/sensitivity | MODEL,'state':'A','time':$ | 400 | 1 | below 1e-260",
                "roundingError | /markov/sensitivity | LONG_LINE,'state':'0','time':$ | 1e9 | 1 | may have an absolute error",
                "flatPeak | /intervals/damage-peak | 'model':{'transitions':[{'from':'A','to':'D','rate':1},{'from':'D','to':'F','rate':$},{'from':'F','to':'D','rate':0.5}]},'state':'D' | 1e-25 | 1e-9 | has a relative uncertainty of",
                "localPeak | /intervals/damage-peak | 'model':{'transitions':[{'from':'A','to':'D','rate':1},{'from':'A','to':'B','rate':9},{'from':'D','to':'F','rate':1},{'from':'B','to':'C','rate':0.001},{'from':'C','to':'D2','rate':0.001},{'from':'D2','to':'F','rate':1e-4}],'groups':{'G':['D','D2']}},'state':'G','horizon':$ | 20 | 9000 | earlier, local peak",
                "noUncertainRates | /intervals/damage-peak | 'model':{'transitions':[{'from':'A','to':'D',$},{'from':'D','to':'F','rate':1}]},'state':'D','uncertainty':{'samples':10} | 'rate':2 | 'events':4,'exposure':2 | Every rate is treated as exact",
                "drawsWithoutInterval | /intervals/damage-peak | MODEL,'state':'D','limits':[{'state':'F','atMost':$}],'uncertainty':{'samples':10} | 0 | 0.1 | 10 of the 10",
                "faintPeak | /intervals/entropy-doctrine | 'model':{'transitions':[{'from':'A','to':'D','rate':5},{'from':'D','to':'F','rate':$},{'from':'F','to':'D','rate':2}]},'state':'D' | 1e-40 | 1 | 1e-26",
                "ignoresHigherCounts | /intervals/poisson-threshold | 'rate':1,'count':1,'probability':0.25,'criterion':'$' | exactly | atLeast | 0.287682",
                "flatPeak | /intervals/damage-development | 'damage':{'type':'weibull','shape':3,'scale':$},'development':{'type':'lognormal','mu':6,'sigma':0.1} | 1e-3 | 300 | only one point of that flat region",
                "endStateLikely | /intervals/damage-development | 'damage':{'type':'exponential','rate':2},'development':{'type':'exponential','rate':1},'maxFailureProbability':$ | null | 0.9 | is 0.25.",
                "localMinimum | /intervals/economic | 'life':{'type':'lognormal','mu':5,'sigma':0.5},'scheduledCost':1,'failureCost':9,'goal':'minCost','minReliability':$ | null | 0.5 | has a local minimum at",
                "failureLikely | /intervals/economic | 'life':{'type':'weibull','shape':2,'scale':50},'scheduledCost':$,'failureCost':1,'goal':'minCost' | 0.7 | 0.69 | Most units",
                "inspectionsIgnored | /safety/fault-tree | 'events':[{'name':'a','rate':1,'inspectionInterval':$}],'gates':[],'top':'a' | 9 | null | /safety/assessment",
                "unusedEvents | /safety/fault-tree | 'events':[{'name':'a','rate':1},{'name':'b','rate':1}],'gates':[{'name':'g','type':'or','inputs':['a','$']}],'top':'g' | a | b | do not affect the result: 'b'",
                "zeroProbability | /safety/fault-tree | 'events':[{'name':'a','probability':$}],'gates':[],'top':'a' | 1e-301 | 1e-299 | impossible",
                "fussellVeselyApproximate | /safety/fault-tree | 'events':[EVENTS],'gates':[{'name':'g','type':'atLeast','k':$,'inputs':[INPUTS]}],'top':'g','analyses':['importance'] | 125 | 2 | rare-event",
                "serviceLifeAverage | /safety/assessment | 'events':[{'name':'a','rate':1e-9,'inspectionInterval':$},{'name':'b','rate':1e-9,'inspectionInterval':4993},{'name':'c','rate':1e-9,'inspectionInterval':4999}],'gates':[{'name':'g','type':'and','inputs':['a','b','c']}],'flightHours':1,'serviceLifeHours':1000,'situations':[{'class':'R3','top':'g'}] | 4987 | 4993 | 1000 flight hours",
                "notProvenOptimal | /programme/grouping | 'annualHours':100,'tasks':[{'name':'s','cost':1,'maxInterval':10},{'name':'t','cost':1,'maxInterval':20}],'checks':[{'name':'A','interval':10,'downtimeCost':0},{'name':'B','interval':20,'downtimeCost':$}] | 1.1 | 0.9 | Leaving a check empty"
            })
    void ofJson(String code, String route, String fields, String warned, String unwarned, String words) {
        assertWarns(code, words, body -> api.post(route, body), "{" + fields + "}", warned, unwarned);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "bracketedFailures | /estimation/life | time,status,lastGood\\n5,F,$\\n9,F, | 2 |  | between two ages",
                "noSurvivors | /estimation/life | time,status\\n5,F\\n9,$ | F | S | /fleet/lives",
                "extrapolation | /estimation/life?distributions=exponential | time,status,count\\n5,F,1\\n9,S,$ | 100 | 2 | oldest unit in the records, which has an age of 9",
                "massBelowZero | /estimation/life?distributions=normal | time,status\\n$,F\\n25,F\\n30,F | 1 | 28 | below age 0",
                "curveThinned | /estimation/life?distributions=exponential | time,status\\nFAILURES\\n$,F | 2001 | 2000 | of the 2001 failure ages",
                "fewEvents | /estimation/state-graph?observed=continuous | unit,time,state\\n1,0,A\\n$ | 1,5,D | CHANGES | 'A->D'",
                "similarStates | /estimation/state-graph?observed=continuous | unit,time,state\\n1,0,A\\n1,5,D\\n1,9,$ | a | A | letter case",
                "noCovariance | /estimation/state-graph?observed=inspections&transitions=A-%3ED | unit,time,state\\n1,0,A\\n1,5,A\\n1,9,$ | A | D | covariance",
                "unitsNotConverted | /safety/fault-tree | ONE_EVENT<define-parameter name='p' unit='$'><float value='0.1'/></define-parameter></opsa-mef> | years | hours | years for p",
                "histogramMean | /safety/fault-tree | ONE_EVENT<define-parameter name='p'>$</define-parameter></opsa-mef> | <histogram><int value='0'/><bin><int value='1'/><float value='0.1'/></bin></histogram> | <float value='0.1'/> | Other tools can differ"
            })
    void ofAFile(String code, String route, String text, String warned, String unwarned, String words) {
        assertWarns(code, words, body -> api.upload(route, "file", body), text, warned, unwarned);
    }

    @Test
    void ofAGuessedEncoding() {
        assertWarns(
                "encodingGuessed",
                "windows-1252",
                body -> api.upload("/markov/import", "transitions", body.getBytes(StandardCharsets.ISO_8859_1)),
                "from,to,rate\nneuf,$,1",
                "usé",
                "worn");
    }

    @Test
    void ofSeveralInitialStates() {
        assertWarns(
                "severalInitialStates",
                "2 states",
                labels -> api.upload("/markov/import", "transitions", "2 1\n0 1 0.5\n", "labels", labels),
                "0=\"init\"\n0: 0\n$",
                "1: 0",
                "");
    }
}
