#include "widgets/common/emptystate.h"

#include "widgets/common/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace isogal {

EmptyState::EmptyState()
    : m_heading(headingLabel()), m_text(hintLabel()), m_sample(new QPushButton(tr("Open the sample survey"))),
      m_import(new QPushButton(tr("Import files…"))), m_offer(new QPushButton)
{
    QFont font = m_heading->font();
    font.setPointSizeF(font.pointSizeF() * 1.4);
    m_heading->setFont(font);
    m_heading->setAlignment(Qt::AlignCenter);
    m_text->setAlignment(Qt::AlignCenter);
    connect(m_offer, &QPushButton::clicked, this, &EmptyState::offerTaken);
    connect(m_import, &QPushButton::clicked, this, &EmptyState::importRequested);
    connect(m_sample, &QPushButton::clicked, this, &EmptyState::sampleRequested);

    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(m_import);
    buttons->addWidget(m_offer);
    buttons->addWidget(m_sample);
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(80, 0, 80, 0);
    layout->setSpacing(12);
    layout->addStretch(2);
    layout->addWidget(m_heading);
    layout->addWidget(m_text);
    layout->addLayout(buttons);
    layout->addStretch(3);
}

void EmptyState::present(const QString& heading, const QString& text, bool offersSample)
{
    m_heading->setText(heading);
    m_text->setText(text);
    m_sample->setVisible(offersSample);
    m_import->show();
    m_offer->hide();
}

void EmptyState::offer(const QString& heading, const QString& text, const QString& buttonText)
{
    present(heading, text, false);
    m_import->hide();
    m_offer->setText(buttonText);
    m_offer->show();
}

} // namespace isogal
