using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Services.Cost.Pricing;

/// <summary>Finds each item's price: the project's own, else the named list's, else the built-in one. It says whenever sources are mixed.</summary>
internal sealed class PriceBook(Alternative alternative, FindingsBuilder findings)
{
    private readonly CostOptions _options = alternative.Cost;
    private readonly Dictionary<WorkItem, PriceListItem?> _found = [];
    private readonly HashSet<string> _settingsUsed = [];
    private readonly HashSet<WorkKind> _defaulted = [];
    private bool _usedOwn, _usedNamed, _usedBuiltIn;

    public string ListsUsed => string.Join(
        "; ",
        new[]
        {
            _usedOwn ? Messages.Text("cost.list.own") : null,
            _usedNamed ? alternative.PriceList!.Name : null,
            _usedBuiltIn ? BuiltInPrices.List.Name : null,
        }.OfType<string>());

    /// <summary>Null, or with no price, if the item is unpriced.</summary>
    public PriceListItem? Of(WorkItem item)
    {
        if (_found.TryGetValue(item, out var known)) return known;

        var price = FromSettings(item) ?? ByDefault(item);
        if (price?.Price is null) findings.Warn(null, "cost.item.unpriced", item.Key);
        else if (price.Source is null) findings.Assume($"cost.prices.{item.Key}", "cost.assume.price", item.Key, (double)price.Price, price.Unit);
        return _found[item] = price;
    }

    /// <summary>A setting may be meant for another alternative, so it is suspect only if an item of its kind went without.</summary>
    public void ReportUnusedSettings()
    {
        foreach (var key in _options.Prices.Keys.Union(_options.Codes.Keys).Except(_settingsUsed).Order(StringComparer.Ordinal))
        {
            if (_defaulted.Any(kind => kind.Name == key.Split('/')[0])) findings.Warn(null, "cost.item.unused-setting", key);
        }

        if (_usedBuiltIn) findings.Assume("cost.priceList", "cost.assume.built-in");
        if (_usedBuiltIn && _usedOwn) findings.Assume("cost.prices", "cost.assume.own-and-built-in");
    }

    private PriceListItem? FromSettings(WorkItem item)
    {
        if (item.Keys.FirstOrDefault(_options.Prices.ContainsKey) is { } priced)
        {
            var own = _options.Prices[priced];
            _settingsUsed.Add(priced);
            _usedOwn = true;
            return new("", "", PriceUnits.Normalise(own.Unit), own.Price, own.Source) { IncludesMesh = own.IncludesMesh };
        }

        if (item.Keys.FirstOrDefault(_options.Codes.ContainsKey) is not { } coded) return null;

        _settingsUsed.Add(coded);
        _usedNamed |= alternative.PriceList is not null;
        _usedBuiltIn |= alternative.PriceList is null;
        return CostOptionsValidation.WithCode(alternative.PriceList ?? BuiltInPrices.List, _options.Codes[coded]).First();
    }

    private PriceListItem? ByDefault(WorkItem item)
    {
        var builtIn = DefaultPrices.For(item, alternative.Building);
        if (alternative.PriceList is { } list)
        {
            // Every list numbers its new prices from NP.01, so only a code of the tariff can stand for the same work.
            var tariffCode = builtIn is { Source: not null } ? builtIn.Code : null;
            if (item.Keys.Append(tariffCode).OfType<string>().FirstOrDefault(code => CostOptionsValidation.WithCode(list, code).Any()) is { } listed)
            {
                var withSize = item.Size is not null && (listed == item.Key || listed == tariffCode);
                if (CostOptionsValidation.CodeProblem(list, listed, item.Kind, withSize, item.Key) is { } problem)
                {
                    throw new BadInputException("cost.priceList", problem);
                }

                if (listed == tariffCode) findings.Assume("cost.codes", "cost.assume.default-codes", list.Name);

                _usedNamed = true;
                return CostOptionsValidation.WithCode(list, listed).First();
            }

            if (builtIn is not null) findings.Warn(null, "cost.item.not-in-list", item.Key, list.Name);
        }

        if (item.Kind == WorkKind.AugerPile && builtIn is not null) findings.Assume("cost.prices", "cost.assume.auger-piles");

        _defaulted.Add(item.Kind);
        _usedBuiltIn |= builtIn is not null;
        return builtIn;
    }
}
