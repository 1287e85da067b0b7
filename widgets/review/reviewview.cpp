#include "widgets/review/reviewview.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/operations/params.h"
#include "core/products/survey/reviewtables.h"
#include "core/review/reviewoptions.h"
#include "widgets/common/labels.h"
#include "widgets/common/tabletabs.h"
#include "widgets/common/tableview.h"
#include "widgets/review/evidenceplot.h"

namespace isogal {
namespace {

QString stateText(const Finding& finding)
{
    if (finding.state != Finding::State::Open)
        return finding.state == Finding::State::Approved ? Text::tr("Approved") : Text::tr("Overruled");
    const QString open = finding.isReopened ? Text::tr("Reopened") : Text::tr("Open");
    if (!finding.hasRemedy())
        return open;
    return (finding.isApplied ? Text::tr("%1, applied meanwhile") : Text::tr("%1, not applied")).arg(open);
}

QString factsOf(const Finding& finding, const Decisions& decisions)
{
    const auto amount = [&finding](double value) {
        return (compact(value, 3) + u' ' + finding.unit.shown()).trimmed();
    };
    QStringList figures;
    if (isKnown(finding.value))
        figures.append(
            isKnown(finding.limit)
                ? Text::tr("Value %1 against a limit of %2.").arg(amount(finding.value), amount(finding.limit))
                : Text::tr("Value %1.").arg(amount(finding.value)));
    const bool isSeismic = finding.kind == Finding::Kind::Mistie;
    if (!isSeismic)
        figures.append(Text::tr("Moves the result by up to %1 mGal.").arg(fixed(finding.effect, 3)));
    const QString lost = isSeismic ? QString()
                         : finding.lostStations.isEmpty()
                             ? Text::tr("No station is left without a value.")
                             : Text::tr("Left without a value (%1): %2.")
                                   .arg(formatInteger(finding.lostStations.size()), listSome(finding.lostStations, 8));
    QStringList lines{
        figures.join(u' '),
        Text::tr("Approve: %1 %2")
            .arg(!finding.hasRemedy() ? Text::tr("Notes the finding; there is nothing to reject.") : finding.remedyText,
                 lost)};
    if (!finding.repair.empty())
        lines.append(Text::tr("Repair: %1").arg(finding.repairText));
    if (const auto found = decisions.find(finding.id); found != decisions.end()) {
        const Decision& decision = found->second;
        lines.append((finding.isReopened ? Text::tr("The evidence has changed since %1 decided on %2 UTC: %3")
                                         : Text::tr("Decided by %1 on %2 UTC: %3"))
                         .arg(decision.by, formatUtc(decision.time, u"yyyy-MM-dd HH:mm"), decision.reason));
    }
    return lines.join(u'\n');
}

QString causesOf(const std::vector<const Finding*>& findings)
{
    QStringList causes;
    for (const Finding* finding : findings) {
        const QString cause = describe(finding->kind);
        causes.append(cause.left(1).toLower() + cause.mid(1));
    }
    causes.removeDuplicates();
    return causes.join(u", ");
}

} // namespace

ReviewView::ReviewView()
    : View(tr("Review")), m_tables(new TableTabs), m_plot(new EvidencePlot), m_heading(headingLabel()),
      m_message(plainLabel({}, true)), m_facts(plainLabel({}, true)),
      m_name(new QLineEdit(QSettings().value("operator").toString())), m_reason(new QLineEdit)
{
    m_queue = m_tables->addTable("findings", tr("Queue"), [this] { return queueTable(); });
    m_tables->addTable("reobserve", tr("To re-observe"), [this] { return reobserveTable(*results()); });
    m_tables->addTable("decisions", tr("Log of decisions"), [this] { return decisionsTable(project()); });
    adopt(m_tables);
    connect(m_queue, &TableView::selectionPicked, this, [this](const std::vector<std::size_t>& records) {
        m_selectedRecords = records;
        if (records.size() == 1)
            m_currentId = results()->findings[records.front()].id;
        showFinding();
    });
    connect(m_queue, &TableView::picked, this, [this](std::size_t record) {
        const Finding& finding = results()->findings[record];
        m_currentId = finding.id;
        m_pendingVerdict.clear();
        m_reason->clear();
        showFinding();
        Q_EMIT selected({finding.station, finding.trip, finding.meter});
    });

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_tables);
    QWidget* card = makeCard();
    splitter->addWidget(card);
    splitter->setSizes({3500, 6500});
    connect(m_tables, &QTabWidget::currentChanged, card,
            [this, card] { card->setVisible(m_tables->currentWidget() == m_queue); });
    // A search clears the rows' selection, and a decision must not reach what is no longer marked.
    connect(m_queue->model(), &QAbstractItemModel::modelReset, this, [this] {
        if (std::exchange(m_selectedRecords, {}).size() > 1)
            showFinding();
    });
    makeContent()->addWidget(splitter);
    setFocusProxy(m_queue);
}

QWidget* ReviewView::makeCard()
{
    m_message->setObjectName("findingMessage");
    m_name->setObjectName("operatorName");
    m_name->setPlaceholderText(tr("Your name"));
    m_name->setFixedWidth(20 * fontMetrics().averageCharWidth());
    m_reason->setObjectName("reason");
    m_reason->setPlaceholderText(tr("Reason; needed to overrule"));
    for (QLineEdit* field : {m_name, m_reason})
        connect(field, &QLineEdit::returnPressed, this,
                [this] { m_pendingVerdict.isEmpty() ? m_queue->setFocus() : decide(m_pendingVerdict); });
    auto* row = new QHBoxLayout;
    row->addWidget(m_name);
    row->addWidget(m_reason, 1);
    addDecision(*row, "approve", tr("Approve"), u"AФ");
    addDecision(*row, "overrule", tr("Overrule"), u"OЩ");
    addDecision(*row, "repair", tr("Repair"), u"RК");

    auto* card = new QWidget;
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(4);
    layout->addWidget(m_heading);
    layout->addWidget(m_message);
    layout->addWidget(m_plot, 1000);
    layout->addStretch(1);
    layout->addWidget(m_facts);
    layout->addLayout(row);
    return card;
}

void ReviewView::addDecision(QBoxLayout& row, const QString& verdict, const QString& text, QStringView keys)
{
    auto* button = new QPushButton(QString("%1 (%2)").arg(text, keys.first(1)));
    connect(button, &QPushButton::clicked, this, [this, verdict] { decide(verdict); });
    for (const QChar key : keys)
        new QShortcut(
            QKeySequence(key.unicode()), m_queue, button, [button] { button->click(); }, Qt::WidgetShortcut);
    m_actions.insert(verdict, m_queue->addAction(text, button, &QPushButton::click));
    m_buttons.insert(verdict, button);
    row.addWidget(button);
}

Parameters ReviewView::settings() const
{
    return reviewParameters();
}

Table ReviewView::queueTable() const
{
    return TableBuilder(results()->findings)
        .number("effect", tr("Effect, mGal"), 3, &Finding::effect)
        .text("cause", tr("Cause"), [](const Finding& finding) { return describe(finding.kind); })
        .text("trip", tr("Trip"), &Finding::trip)
        .text("at", tr("Station"), &Finding::station)
        .number("lost", tr("Stations lost"), 0,
                [](const Finding& finding) { return static_cast<double>(finding.lostStations.size()); })
        .text("state", tr("State"), stateText)
        .text("id", tr("Id"), &Finding::id)
        .take();
}

const Finding* ReviewView::current() const
{
    const auto found = std::ranges::find(results()->findings, m_currentId, &Finding::id);
    return found == results()->findings.end() ? nullptr : &*found;
}

std::vector<const Finding*> ReviewView::chosen() const
{
    std::vector<const Finding*> findings;
    if (m_selectedRecords.size() > 1) {
        for (const std::size_t record : m_selectedRecords) {
            if (const Finding& finding = results()->findings[record]; finding.state == Finding::State::Open)
                findings.push_back(&finding);
        }
    } else if (current()) {
        findings.push_back(current());
    }
    return findings;
}

void ReviewView::showPart(const QString& name)
{
    m_currentId = name;
    m_selectedRecords.clear();
    m_tables->setCurrentWidget(m_queue);
    showSelection();
    showFinding();
}

void ReviewView::setBusy(bool isBusy)
{
    m_isBusy = isBusy;
    enableDecisions();
}

void ReviewView::showResults()
{
    m_selectedRecords.clear();
    const std::vector<Finding>& findings = results()->findings;
    if (results()->survey.stations.empty() && findings.empty())
        return showNeed(tr("Nothing to review yet"),
                        tr("Suspect readings, ties and trips queue up here. Drop the meters' files on this window."));
    const bool movesOn = std::exchange(m_movesOn, false);
    if (movesOn || !current()) {
        // The next open one down the queue, else the first open one, else the one just decided.
        const auto rank = [this](const Finding& f) {
            return std::tuple(f.state != Finding::State::Open,
                              f.state == Finding::State::Open ? current() && &f < current() : &f != current());
        };
        const auto next = std::ranges::min_element(findings, {}, rank);
        m_currentId = next == findings.end() ? QString() : next->id;
    }
    m_tables->refresh();
    if (std::exchange(m_projectPath, project().path) != project().path)
        m_tables->setCurrentWidget(m_queue);
    showFinding();
    if (const Finding* finding = current(); finding && movesOn)
        Q_EMIT selected({finding->station, finding->trip, finding->meter});
}

void ReviewView::showSelection()
{
    m_tables->showStation(selection().station);
    if (m_queue->table().find(u"id") && m_selectedRecords.size() < 2)
        m_queue->showRecord(m_queue->find("id", m_currentId));
    enableDecisions();
}

void ReviewView::showFinding()
{
    const bool areSeveral = m_selectedRecords.size() > 1;
    const Finding* finding = areSeveral ? nullptr : current();
    if (finding) {
        const QString place = !finding->trip.isEmpty()                 ? finding->trip
                              : finding->kind >= Finding::Kind::Height ? finding->station
                                                                       : QString();
        m_heading->setText(describe(finding->kind) + (place.isEmpty() ? place : " — " + place));
        m_message->setText(finding->message);
        m_plot->showEvidence(finding->evidence);
    } else if (areSeveral) {
        describeSelected(chosen());
    } else {
        const QString repairs = repairsSentence(project().inputs.decisions);
        m_heading->setText(tr("No findings"));
        m_message->setText(repairs.isEmpty()
                               ? tr("The tests found nothing to set aside. They can judge only what a repeat checks.")
                               : repairs);
    }
    m_plot->setVisible(finding && !finding->evidence.marks.empty());
    m_facts->setText(finding ? factsOf(*finding, project().inputs.decisions) : QString());
    enableDecisions();
}

void ReviewView::describeSelected(const std::vector<const Finding*>& open)
{
    m_heading->setText(tr("Findings selected: %1").arg(m_selectedRecords.size()));
    QStringList sentences;
    if (!open.empty())
        sentences.append(tr("One decision holds for all that are open, and each is logged. Causes: %1. The largest "
                            "effect is %2 mGal.")
                             .arg(causesOf(open), fixed(std::ranges::max(open, {}, &Finding::effect)->effect, 3)));
    if (open.size() < m_selectedRecords.size())
        sentences.append(tr("Already decided, and left as they are: %1. To change one, select it alone.")
                             .arg(m_selectedRecords.size() - open.size()));
    m_message->setText(sentences.join(u' '));
}

/// Not while a decision is being saved: a second key would decide on what the operator has not yet seen.
void ReviewView::enableDecisions()
{
    const std::vector<const Finding*> findings = m_isBusy || !isVisible() ? std::vector<const Finding*>() : chosen();
    const auto isAnyNot = [&findings](Finding::State state) {
        return std::ranges::count(findings, state, &Finding::state) < std::ssize(findings);
    };
    m_buttons["approve"]->setEnabled(isAnyNot(Finding::State::Approved));
    m_buttons["overrule"]->setEnabled(isAnyNot(Finding::State::Overruled));
    m_buttons["repair"]->setEnabled(m_selectedRecords.size() < 2 && !findings.empty() &&
                                    !findings.front()->repair.empty());
    for (const QString& verdict : m_actions.keys())
        m_actions[verdict]->setEnabled(m_buttons[verdict]->isEnabled());
}

void ReviewView::decide(const QString& verdict)
{
    if (!m_buttons[verdict]->isEnabled())
        return;
    const std::vector<const Finding*> findings = chosen();
    QStringList ids;
    for (const Finding* finding : findings)
        ids.append(finding->id);
    const QString name = m_name->text().trimmed();
    QString reason = m_reason->text().trimmed();
    // The reason is logged with each finding, so it names a cause only if they all have it.
    const bool haveOneCause =
        std::ranges::count(findings, findings.front()->kind, &Finding::kind) == std::ssize(findings);
    if (reason.isEmpty() && verdict != u"overrule")
        reason = haveOneCause ? tr("As diagnosed: %1").arg(causesOf(findings)) : tr("As diagnosed");
    if (name.isEmpty() || reason.isEmpty()) {
        m_pendingVerdict = verdict;
        return (name.isEmpty() ? m_name : m_reason)->setFocus();
    }
    QSettings().setValue("operator", name);
    m_movesOn = true;
    Q_EMIT operationRequested(
        "decide",
        {{param::id, ids.join(u',')}, {param::decision, verdict}, {param::by, name}, {param::reason, reason}});
    m_pendingVerdict.clear();
    m_reason->clear();
    m_queue->setFocus();
}

} // namespace isogal
