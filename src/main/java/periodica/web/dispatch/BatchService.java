package periodica.web.dispatch;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Service;
import periodica.core.Budget;
import periodica.core.Workers;
import periodica.web.Liveness;
import periodica.web.Problem;
import periodica.web.contract.Limits;
import periodica.web.dispatch.BatchLine.BatchAnswer;
import periodica.web.guard.Admission;
import periodica.web.guard.ClientWatch;
import periodica.web.guard.Ticket;
import periodica.web.json.AnswerWriter;
import periodica.web.json.RawJson;
import periodica.web.json.RequestReader;

/** Works through a batch in rounds. Each round takes its turn among the heavy requests, and uses every idle core. */
@Service
class BatchService {
    private static final int LINES_PER_ROUND = 512;
    private static final int BYTES_PER_ROUND = 1 << 20;

    private final Dispatcher dispatcher;
    private final RequestReader reader;
    private final Admission admission;
    private final Limits limits;
    private final Liveness liveness;

    BatchService(Dispatcher dispatcher, RequestReader reader, Admission admission, Limits limits, Liveness liveness) {
        this.dispatcher = dispatcher;
        this.reader = reader;
        this.admission = admission;
        this.limits = limits;
        this.liveness = liveness;
    }

    void answer(HttpServletRequest request, HttpServletResponse response) throws IOException {
        // A busy service says so now; once answers have begun, later rounds wait for their turn instead.
        try (Ticket turn = admission.open()) {
            turn.becomeHeavy();
        }
        InputStream body = request.getInputStream();
        response.setContentType(MediaType.APPLICATION_NDJSON_VALUE);
        BatchClient client = new BatchClient(new ClientWatch(request), response.getOutputStream());
        try (Spool spool = new Spool(body, client::startWatching)) {
            Lines lines = new Lines(spool, limits.bodyBytes());
            boolean more = true;
            while (more) {
                more = round(lines, client);
            }
        }
    }

    /** Answers the lines that are at hand, and returns whether more may come. */
    private boolean round(Lines lines, BatchClient client) throws IOException {
        List<Lines.Line> gathered = new ArrayList<>();
        boolean more = true;
        IOException broken = null;
        try (Ticket turn = admission.openRound().watching(client.watch())) {
            OrderedOutput output = new OrderedOutput(client, turn);
            try {
                more = gather(lines, gathered, turn);
            } catch (IOException e) {
                broken = e;
            }
            if (!gathered.isEmpty()) {
                turn.becomeHeavy();
                Workers.forEach(
                        gathered.size(),
                        k -> output.put(k, output.hasFailed() ? new byte[0] : answer(gathered.get(k), client)));
            }
            if (broken != null) {
                output.put(gathered.size(), refusal(null, lines.count() + 1, broken));
            }
            output.flush();
        }
        return more && broken == null;
    }

    private static boolean gather(Lines lines, List<Lines.Line> gathered, Ticket turn) throws IOException {
        long bytes = 0;
        do {
            Lines.Line line = lines.next(turn::bodyReached);
            if (line == null) {
                return false;
            }
            gathered.add(line);
            bytes += line.bytes().length;
        } while (gathered.size() < LINES_PER_ROUND && bytes < BYTES_PER_ROUND && lines.isReady());
        return true;
    }

    private byte[] answer(Lines.Line line, BatchClient client) {
        if (line.refusal() != null) {
            return refusal(null, line.number(), line.refusal());
        }
        try (Ticket ticket = admission.openWithinRound().watching(client.watch())) {
            return Budget.within(ticket, () -> {
                Budget.checkpoint();
                BatchLine asked = reader.read(line.bytes(), BatchLine.class);
                Object result = dispatcher
                        .prepare(asked.path(), asked.request(), "/request")
                        .get();
                return AnswerWriter.bytes(
                        new BatchAnswer(asked.id(), line.number(), HttpStatus.OK.value(), result, null));
            });
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            liveness.note(e);
            return refusal(BatchLine.idOf(line.bytes()), line.number(), e);
        }
    }

    private static byte[] refusal(@Nullable RawJson id, long line, Throwable cause) {
        Problem problem = Problem.of(cause);
        // It is no larger than the line, and must be given even if the line's budget is spent.
        return Budget.within(
                null, () -> AnswerWriter.bytes(new BatchAnswer(id, line, problem.status(), null, problem)));
    }
}
