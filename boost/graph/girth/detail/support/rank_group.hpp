// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_RANK_GROUP_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_RANK_GROUP_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/support/message.hpp>
#include <boost/throw_exception.hpp>

#include <exception>
#include <functional>
#include <stdexcept>
#include <string>

namespace boost
{
namespace girth_detail
{

struct other_rank_failed : std::runtime_error
{
    using std::runtime_error::runtime_error;
};

// The talk among the ranks of one call. It goes in rounds, to each of which
// every rank brings one message. A rank that leaves the call, for whatever
// reason and from whatever place, repeats its last word until all have left.
// So nobody waits for a rank that is gone, and all know how the call ended.
//
// It is abstract, so that only a program with ranks compiles the rest.
class rank_group
{
public:
    using messages = std::vector< message_reader >;

    virtual std::size_t rank() const = 0;
    virtual std::size_t size() const = 0;
    virtual bool hears_alarm() const = 0;
    virtual void raise_alarm() const = 0;

    // One round. `place` tells where in the call it is, which must be the same
    // for all. Returns the messages by rank, or none if a rank has left early.
    virtual messages exchange(std::uint64_t place, const message_writer& mine,
        function_ref< void() > idle)
        = 0;

    // Ends the call with the same std::invalid_argument on all ranks, unless
    // they have the same value. `plural` names it.
    virtual void compare(messages& all, const char* plural) = 0;

    // Ends the call, and returns each rank's last word. Throws if any failed.
    virtual messages close(bool stopped, const message_writer& last_word) = 0;

    // Straight after close(), and on all ranks: what `speaker` has to add.
    virtual message_reader afterword(
        std::size_t speaker, const message_writer& mine)
        = 0;

    // Ends the call for the sake of the exception that is being handled.
    virtual void fail() noexcept = 0;

    rank_group() = default;
    rank_group(const rank_group&) = delete;
    rank_group& operator=(const rank_group&) = delete;
    virtual ~rank_group() = default;
};

template < class Executor >
class ranks_of final : public rank_group
{
public:
    explicit ranks_of(Executor& executor)
        : m_link(&executor)
    {
    }

    ~ranks_of() override { abandon(); }

    std::size_t rank() const override { return m_link->rank(); }
    std::size_t size() const override { return m_link->rank_count(); }

    // Not before the first round: an edge that is bad on all ranks is to give
    // the same exception on all.
    bool hears_alarm() const override
    {
        return m_open && m_has_met && m_link->hears_alarm();
    }

    void raise_alarm() const override { m_link->raise_alarm(); }

    messages exchange(std::uint64_t place, const message_writer& mine,
        function_ref< void() > idle) override
    {
        std::vector< word > words = hear(standing::working, place, mine, idle);
        m_has_met = true;
        for (const word& heard : words)
            if (heard.status != standing::working
                && heard.status != standing::finished)
                return {};
        for (std::size_t other = 1; other < words.size(); ++other)
            if (words[other].status != words[0].status
                || words[other].place != words[0].place)
                disagree(other,
                    "are out of step: they must make the same calls, with the "
                    "same arguments");
        return bodies(std::move(words));
    }

    void compare(messages& all, const char* plural) override
    {
        const auto first = all[0].get< std::uint64_t >();
        for (std::size_t other = 1; other < all.size(); ++other)
            if (all[other].get< std::uint64_t >() != first)
                disagree(other, std::string("were given different ") + plural);
    }

    messages close(bool stopped, const message_writer& last_word) override
    {
        std::vector< word > words = leave(
            stopped ? standing::stopped : standing::finished, last_word);
        for (std::size_t other = 0; other < words.size(); ++other)
        {
            word& heard = words[other];
            if (heard.status == standing::disagreed)
                BOOST_THROW_EXCEPTION(std::invalid_argument(
                    heard.body.template get< std::string >()));
            if (heard.status == standing::overflowed)
                BOOST_THROW_EXCEPTION(std::overflow_error(
                    heard.body.template get< std::string >()));
            if (heard.status == standing::failed)
                BOOST_THROW_EXCEPTION(other_rank_failed("girth: rank "
                    + std::to_string(other)
                    + " failed: " + heard.body.template get< std::string >()));
        }
        return bodies(std::move(words));
    }

    message_reader afterword(
        std::size_t speaker, const message_writer& mine) override
    {
        return message_reader(
            std::move(m_link->all_gather(mine.bytes(), [] {})[speaker]));
    }

    void fail() noexcept override
    {
        try
        {
            throw;
        }
        catch (const std::overflow_error& error)
        {
            // It belongs to the answer, whichever rank came upon it.
            abandon(error.what(), standing::overflowed);
        }
        catch (const std::exception& error)
        {
            abandon(error.what());
        }
        catch (...)
        {
            abandon();
        }
    }

private:
    enum class standing : std::uint8_t
    {
        working,
        finished,
        stopped,
        disagreed,
        overflowed,
        failed
    };

    struct word
    {
        standing status;
        std::uint64_t place;
        message_reader body;
    };

    BOOST_NORETURN void disagree(std::size_t other, const std::string& how)
    {
        const std::string text
            = "girth: ranks 0 and " + std::to_string(other) + ' ' + how;
        message_writer reason;
        reason.put(text);
        leave(standing::disagreed, reason);
        BOOST_THROW_EXCEPTION(std::invalid_argument(text));
    }

    static messages bodies(std::vector< word > words)
    {
        messages all;
        all.reserve(words.size());
        for (word& heard : words)
            all.push_back(std::move(heard.body));
        return all;
    }

    std::vector< word > hear(standing status, std::uint64_t place,
        const message_writer& mine, const std::function< void() >& idle)
    {
        message_writer head;
        head.put(status);
        head.put(place);
        std::vector< word > words;
        for (std::string& bytes :
            m_link->all_gather(head.bytes() + mine.bytes(), idle))
        {
            message_reader body(std::move(bytes));
            const auto its_status = body.get< standing >();
            const auto its_place = body.get< std::uint64_t >();
            words.push_back({ its_status, its_place, std::move(body) });
        }
        return words;
    }

    std::vector< word > leave(standing status, const message_writer& last_word)
    {
        if (status != standing::finished)
            m_link->raise_alarm();
        std::vector< word > words;
        do
            words = hear(status, 0, last_word, [] {});
        while (std::any_of(words.begin(), words.end(),
            [](const word& heard)
            { return heard.status == standing::working; }));
        m_open = false;
        m_link->clear_alarm();
        return words;
    }

    void abandon(const char* why = "an exception was thrown",
        standing status = standing::failed) noexcept
    {
        if (!m_open)
            return;
        try
        {
            message_writer reason;
            reason.put(std::string(why));
            leave(status, reason);
        }
        catch (...)
        {
            // The link itself is broken, and an exception is on its way.
            m_open = false;
        }
    }

    Executor* m_link;
    bool m_open = true;
    bool m_has_met = false;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_RANK_GROUP_HPP
