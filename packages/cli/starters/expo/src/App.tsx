import { TriggerRuntimeProvider, useAction, useEvent } from '@triggery/react';
import { StatusBar } from 'expo-status-bar';
import { useState } from 'react';
import { ScrollView, StyleSheet, Text, TextInput, View } from 'react-native';
import { search } from './triggers/search.trigger';

// Each component knows the trigger, and nothing of the others.
export function App() {
  return (
    <TriggerRuntimeProvider>
      <StatusBar style="dark" />
      <View style={styles.screen}>
        <Text role="heading" style={styles.title}>
          Triggery
        </Text>
        <Text style={styles.text}>
          Short queries are answered slowest, yet an old answer never replaces a newer one.
        </Text>
        <SearchBox />
        <SearchStatus />
        <CityList />
      </View>
    </TriggerRuntimeProvider>
  );
}

function SearchBox() {
  const queryChanged = useEvent(search, 'query-changed');
  return (
    <TextInput
      aria-label="Find a city"
      placeholder="Find a city"
      autoCorrect={false}
      style={[styles.text, styles.input]}
      onChangeText={queryChanged}
    />
  );
}

function SearchStatus() {
  const [status, setStatus] = useState('');
  useAction(search, 'showStatus', setStatus);
  return (
    <Text aria-live="polite" style={styles.text}>
      {status}
    </Text>
  );
}

function CityList() {
  const [cities, setCities] = useState<string[]>([]);
  useAction(search, 'showCities', setCities);
  return (
    <ScrollView>
      {cities.map((city) => (
        <Text key={city} style={[styles.text, styles.city]}>
          {city}
        </Text>
      ))}
    </ScrollView>
  );
}

const styles = StyleSheet.create({
  screen: { flex: 1, gap: 16, padding: 24, paddingTop: 72, backgroundColor: 'white' },
  title: { fontSize: 32, fontWeight: 'bold' },
  text: { fontSize: 18 },
  input: { padding: 12, borderWidth: 1, borderColor: 'gray', borderRadius: 4 },
  city: { paddingVertical: 8 },
});
