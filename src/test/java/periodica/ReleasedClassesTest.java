package periodica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import periodica.estimation.Bounds;
import periodica.estimation.Fit;
import periodica.estimation.LifeData;
import periodica.estimation.LifeRecord;
import periodica.estimation.api.FittedLaw;
import periodica.estimation.api.RemovalColumns;
import periodica.estimation.api.RemovalTable;
import periodica.formats.Upload;
import periodica.formats.table.TableOptions;
import periodica.life.LawType;
import periodica.numerics.Ascent;
import periodica.programme.Item;
import periodica.programme.ItemStudy;
import periodica.programme.Strategy;
import periodica.programme.Task;
import periodica.programme.TaskCost;
import periodica.testing.Api;
import periodica.web.contract.Limits;

/** What is deprecated goes on working for the programs that use it. */
@SuppressWarnings("deprecation")
class ReleasedClassesTest {
    @Test
    void aRemovalTableStillReadsWithItsOptions() {
        Upload file = new Upload(null, "a,b,c,d,e\n100,x,2,60,10\n300,y,1,,0".getBytes(StandardCharsets.UTF_8), 1000);
        List<LifeRecord> records = new ArrayList<>();
        new RemovalTable(
                        file,
                        TableOptions.NONE,
                        new RemovalColumns("a", "b", "c", "d", "e", List.of("y", "x"), null, false),
                        List.of(),
                        Api.shared().bean(Limits.class))
                .read((line, record) -> records.add(record));
        assertThat(records).containsExactly(new LifeRecord(100, true, 2, 60, 10), new LifeRecord(300, true, 1, 300, 0));
    }

    @Test
    void anAscentStillClimbsWithoutAGradient() {
        Ascent top = Ascent.from(x -> -Math.cosh(x[0] - 1) - Math.pow(x[1] - x[0], 2), new double[] {3, -2}, 1e-13);
        assertThat(top.converged()).isTrue();
        assertThat(top.point()).containsExactly(new double[] {1, 1}, within(1e-6));
    }

    @Test
    void aFitIsStillDescribedWithoutItsRecords() {
        Bounds bounds = new Bounds(0.1, 0.4);
        FittedLaw law =
                FittedLaw.of(new Fit.Found(LawType.EXPONENTIAL, new double[] {0.25}, -3, List.of(bounds)), null);
        assertThat(law.distribution().type()).isEqualTo(LawType.EXPONENTIAL);
        assertThat(law.bounds()).isEqualTo(Map.of("rate", bounds));
        assertThat(law.mtbf()).isEqualTo(4);
    }

    @Test
    void theConstructorOfAnItemStudyStillStudiesTheItem() {
        Item item = new Item(
                "valve", new Strategy.Facts(true, false, true, true, false, false), 50.0, null, null, 900, null);
        ItemStudy study = new ItemStudy(item, LifeData.of(List.of()), 0.9);
        assertThat(study.strategy()).isEqualTo(Strategy.HARD_TIME);
        assertThat(study.task()).isEqualTo(new Task("valve", new TaskCost.PerVisit(50), 900));
    }
}
