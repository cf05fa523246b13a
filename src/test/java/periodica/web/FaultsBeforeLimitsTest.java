package periodica.web;

import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import periodica.testing.Api;

/** A 422 says that the request is valid, so it must not hide a fault. The limits here are tiny. */
class FaultsBeforeLimitsTest {
    private static final Api API = Api.start(
            "periodica.limits.time-points=2",
            "periodica.limits.states=3",
            "periodica.limits.transitions=2",
            "periodica.limits.records=4",
            "periodica.limits.tasks=2",
            "periodica.limits.gates=1",
            // The service must start though these limits refuse every call of its warm-up.
            "periodica.warm-up=true");
    private static final String GROUPING = "/programme/grouping?annualHours=1";

    @AfterAll
    static void stop() {
        API.close();
    }

    /** Sends a body with a sound value in place of its $, and then with a faulty one. */
    private static void assertRefusals(
            Function<String, Api.Reply> send, String body, String sound, String faulty, String fault) {
        String text = body.replace("\\n", "\n");
        send.apply(text.replace("$", sound)).problem(422);
        send.apply(text.replace("$", faulty)).problem(400, fault);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "/intervals/poisson-threshold | 'rate':$,'count':1,'probability':0.5,'times':[1,2,3] | 1 | -1 | /rate",
                "/intervals/poisson-threshold | 'times':[1,2,3,[4],{'a':[5]}],'rate':$,'count':1,'probability':0.5 | 1 | -1 | /rate",
                "/intervals/poisson-threshold | 'grid':{'to':1,'points':3},'rate':1,'count':1,'probability':0.5$ | ,'times':null | ,'tims':1 | /tims",
                "/markov/transient | 'model':{'transitions':[],'groups':{'a':['A'],'b':['A'],'c':['A'],'d':['A'],'e':['A']}},'times':[$] | 1 | -1 | /times/0",
                "/safety/fault-tree | 'events':[{'name':'a','life':{'type':'weibull','shape':1e9,'scale':1}}],'gates':[],'top':'$' | a | b | /top",
                "/compare | 'path':'/intervals/entropy-doctrine','before':{'effectiveness':[1],'times':[1,2,3]},'after':{'effectiveness':[$]} | 1 | true | /after/effectiveness/0",
                "/estimation/state-graph | 'observed':'continuous','transitions':[{'from':'A','to':'D'},{'from':'F','to':'A'}],'records':[{'unit':'1','time':0,'state':'A'},{'unit':'1','time':5,'state':'$'}] | D | F | /records/1"
            })
    void inJson(String route, String fields, String sound, String faulty, String pointer) {
        assertRefusals(body -> API.post(route, body), "{" + fields + "}", sound, faulty, pointer);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "/estimation/life | records | time,status\\n$,F\\n2,F\\n3,F\\n4,F\\n5,F | 1 | x | row 2",
                GROUPING + "&checks=A:1:0 | tasks | name,cost,limit\\na,$,1\\nb,1,1\\nc,1,1 | 1 | -1 | row 2",
                GROUPING + "&checks=A:1:0 | tasks | name,cost,limit\\na,1,1\\n$,1,1\\nc,1,1 | b | a | used twice",
                "/markov/import | transitions | from,to,rate\\nA,B,$\\nB,A,1\\nB,C,1\\nC,A,1 | 1 | x | row 2",
                "/markov/import | transitions | ,A,B,C\\nA,0,$,1\\nB,1,0,1\\nC,1,1,0 | 1 | -1 | row 2",
                "/markov/import | transitions | 3 2\\n0 1 $\\n1 0 1\\n1 2 1\\n2 0 1 | 1 | x | row 2",
                "/safety/fault-tree | files | <opsa-mef>$<define-gate name='a'/><define-gate name='b'/></opsa-mef> | <label/> | <include/> | include"
            })
    void inAFile(String route, String part, String text, String sound, String faulty, String place) {
        assertRefusals(body -> API.upload(route, part, body), text, sound, faulty, place);
    }

    @Test
    void inAnotherFile() {
        assertRefusals(
                checks -> API.upload(GROUPING, "tasks", "name,cost,limit\na,1,1\nb,1,1\nc,1,1", "checks", checks),
                "name,interval,downtime\nA,1,0\nB,$,0",
                "2",
                "x",
                "row 3");
    }
}
