#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/settle.h"

#include <QSignalSpy>

#include <semaphore>

using namespace dynpert;
using namespace dynpert::ui;
using dynpert::test::knownCase;
using dynpert::test::settle;

namespace {

void setDeadline(Document& document, double deadline, Gesture gesture = Gesture::None)
{
    document.edit(
        "Deadline", [deadline](Project& project) { project.deadline = deadline; }, gesture);
}

Snapshot anyProject()
{
    return std::make_shared<const Project>();
}

Job<int>::Work answering(int answer)
{
    return [answer](const Project&, const Control&, const auto&) { return answer; };
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void anEditThatChangesNothingLeavesNoStep()
    {
        Document document(knownCase("six-stations"));
        const QSignalSpy changes(&document, &Document::changed);
        setDeadline(document, document.project().deadline);
        QCOMPARE(document.undoStack().count(), 0);
        QCOMPARE(changes.count(), 0);
    }

    void aGestureIsOneStepAndNoneIfItEndsWhereItBegan()
    {
        const Project first = knownCase("six-stations");
        Document document(first);
        const Gesture drag = document.beginGesture();
        for (const double deadline : {5, 6, 7})
            setDeadline(document, deadline, drag);
        const Gesture roundTrip = document.beginGesture();
        for (const double deadline : {8, 7})
            setDeadline(document, deadline, roundTrip);
        QCOMPARE(document.undoStack().count(), 1);
        document.undoStack().undo();
        QVERIFY(document.project() == first);
        document.undoStack().redo();
        QCOMPARE(document.project().deadline, 7);
    }

    void aSnapshotNeverChanges()
    {
        Document document(knownCase("six-stations"));
        const Snapshot held = document.snapshot();
        const double deadline = held->deadline;
        setDeadline(document, deadline + 5);
        QCOMPARE(held->deadline, deadline);
    }

    void theSelectionLosesWhatIsDeleted()
    {
        Document document(knownCase("six-stations"));
        document.select({"1", "6", "unknown"});
        QCOMPARE(document.selection(), Selection({"1", "6"}));
        const QSignalSpy told(&document, &Document::selectionChanged);
        document.edit("Delete", [](Project& project) { project.activities.pop_back(); });
        QCOMPARE(document.selection(), Selection{"1"});
        QCOMPARE(told.count(), 1);
    }

    void onlyWhatAnEditTouchesIsRecomputed()
    {
        Document document(knownCase("six-stations"));
        const Results results(document);
        QVERIFY(settle(results));
        document.edit("Move", [](Project& project) { project.activities[0].position = Position{5, 5}; });
        QVERIFY(!results.isBusy());

        const auto evaluation = results.current().result();
        document.edit("Goal", [](Project& project) { project.goals[Objective::Cost]->target = 50; });
        QVERIFY(results.current().isCurrent() && results.objectiveRanges().isCurrent());
        QVERIFY(!results.proposal().isCurrent());

        setDeadline(document, 3);
        QVERIFY(!results.current().isCurrent());
        QCOMPARE(results.current().result(), evaluation);
        QVERIFY(settle(results));
        QVERIFY(results.current().result()->figures[Objective::OnTime] <
                evaluation->figures[Objective::OnTime]);
    }

    void aSupersededRunIsDroppedEvenIfItIgnoresTheStop()
    {
        std::binary_semaphore started(0);
        std::binary_semaphore proceed(0);
        Job<int> job;
        QList<int> seen;
        connect(&job, &JobBase::changed, this, [&] {
            if (job.result())
                seen.append(*job.result());
        });
        job.start(anyProject(), [&](const Project&, const Control&, const auto& publish) {
            started.release();
            proceed.acquire();
            publish(1);
            return 2;
        });
        started.acquire();
        job.start(anyProject(), answering(3));
        proceed.release();
        QTRY_VERIFY_WITH_TIMEOUT(!job.isRunning(), 60'000);
        QCOMPARE(seen, QList{3});
    }

    void cancellingKeepsTheProvisionalResult()
    {
        Job<int> job;
        job.start(anyProject(), [](const Project&, const Control& control, const auto& publish) -> int {
            publish(7);
            while (true) {
                control.report(0.5);
                QTest::qSleep(1);
            }
        });
        QTRY_VERIFY_WITH_TIMEOUT(job.progress() == 0.5, 60'000);
        QVERIFY(job.isRunning());
        job.cancel();
        QVERIFY(!job.isRunning() && job.isCurrent());
        QCOMPARE(*job.result(), 7);
    }

    void aFailureLeavesNoResult()
    {
        Job<int> job;
        job.start(anyProject(), answering(1));
        QTRY_VERIFY_WITH_TIMEOUT(job.isCurrent(), 60'000);
        job.start(anyProject(),
                  [](const Project&, const Control&, const auto&) -> int { throw std::bad_alloc(); });
        QTRY_VERIFY_WITH_TIMEOUT(!job.isRunning(), 60'000);
        QVERIFY(!job.isCurrent());
        QVERIFY(!job.result());
        QCOMPARE(job.refusal().size(), 1U);
    }
};

TEST_SUITE(document_test, DocumentTest, QCoreApplication)
#include "document_test.moc"
